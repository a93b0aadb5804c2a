import { Split } from 'lucide-react';
import type { Lab } from '../shared/lab';

export default {
  id: 'congestion',
  title: 'Congestion',
  icon: Split,
  order: 5,
  load: () => import('./index'),
} satisfies Lab;
