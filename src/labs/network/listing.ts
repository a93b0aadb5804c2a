import { Waypoints } from 'lucide-react';
import { GRID_FILE } from '../../formats/file-kinds';
import { t } from '../../text/t';
import type { Listing } from '../shared/screen';

export default {
  id: 'network',
  title: t('Network'),
  icon: Waypoints,
  order: 2,
  firstStudies: ['opf'],
  files: GRID_FILE,
  load: () => import('./screen'),
} satisfies Listing;
