import { BatteryCharging } from 'lucide-react';
import type { Lab } from '../shared/lab';

export default {
  id: 'reserves',
  title: 'Reserves',
  icon: BatteryCharging,
  order: 4,
  load: () => import('./index'),
} satisfies Lab;
