import { Split } from 'lucide-react';
import { t } from '../../text/t';
import type { Listing } from '../shared/screen';

export default {
  id: 'congestion',
  title: t('Congestion'),
  icon: Split,
  order: 5,
  load: () => import('./screen'),
} satisfies Listing;
