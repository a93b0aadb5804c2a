import { Activity } from 'lucide-react';
import type { Lab } from '../shared/lab';

export default {
  id: 'chaos',
  title: 'Chaos',
  icon: Activity,
  order: 1,
  load: () => import('./index'),
} satisfies Lab;
