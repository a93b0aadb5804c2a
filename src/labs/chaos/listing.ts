import { Activity } from 'lucide-react';
import { t } from '../../text/t';
import type { Listing } from '../shared/screen';

export default {
  id: 'chaos',
  title: t('Chaos'),
  icon: Activity,
  order: 1,
  load: () => import('./screen'),
} satisfies Listing;
