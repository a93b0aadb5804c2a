import { ChartLine } from 'lucide-react';
import { TABLE_FILE } from '../../formats/file-kinds';
import type { Lab } from '../shared/lab';

export default {
  id: 'prices',
  title: 'Prices',
  icon: ChartLine,
  order: 7,
  files: TABLE_FILE,
  load: () => import('./index'),
} satisfies Lab;
