import { ChartLine } from 'lucide-react';
import { TABLE_FILE } from '../../formats/file-kinds';
import { t } from '../../text/t';
import type { Listing } from '../shared/screen';

export default {
  id: 'prices',
  title: t('Prices'),
  icon: ChartLine,
  order: 7,
  files: TABLE_FILE,
  load: () => import('./screen'),
} satisfies Listing;
