import { Gavel } from 'lucide-react';
import type { Lab } from '../shared/lab';

export default {
  id: 'bidding',
  title: 'Bidding',
  icon: Gavel,
  order: 3,
  load: () => import('./index'),
} satisfies Lab;
