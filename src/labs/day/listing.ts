import { SunMoon } from 'lucide-react';
import { t } from '../../text/t';
import type { Listing } from '../shared/screen';

export default {
  id: 'day',
  title: t('Day'),
  icon: SunMoon,
  order: 2.5,
  load: () => import('./screen'),
} satisfies Listing;
