import { Activity } from 'lucide-react';
import { MAP_FILE } from '../../formats/file-kinds';
import { t } from '../../text/t';
import type { Listing } from '../shared/screen';

export default {
  id: 'chaos',
  title: t('Chaos'),
  icon: Activity,
  order: 1,
  firstStudies: ['bifurcation', 'orbit'],
  files: MAP_FILE,
  load: () => import('./screen'),
} satisfies Listing;
