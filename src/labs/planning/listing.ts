import { UtilityPole } from 'lucide-react';
import { t } from '../../text/t';
import type { Listing } from '../shared/screen';

export default {
  id: 'planning',
  title: t('Planning'),
  icon: UtilityPole,
  order: 6,
  load: () => import('./screen'),
} satisfies Listing;
