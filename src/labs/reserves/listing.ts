import { BatteryCharging } from 'lucide-react';
import { t } from '../../text/t';
import type { Listing } from '../shared/screen';

export default {
  id: 'reserves',
  title: t('Reserves'),
  icon: BatteryCharging,
  order: 4,
  load: () => import('./screen'),
} satisfies Listing;
