import { UtilityPole } from 'lucide-react';
import type { Lab } from '../shared/lab';

export default {
  id: 'planning',
  title: 'Planning',
  icon: UtilityPole,
  order: 6,
  load: () => import('./index'),
} satisfies Lab;
