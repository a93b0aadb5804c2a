import { Waypoints } from 'lucide-react';
import { CASE_FILE } from '../../formats/file-kinds';
import type { Lab } from '../shared/lab';

export default {
  id: 'network',
  title: 'Network',
  icon: Waypoints,
  order: 2,
  files: CASE_FILE,
  load: () => import('./index'),
} satisfies Lab;
