import { Gavel } from 'lucide-react';
import { t } from '../../text/t';
import type { Listing } from '../shared/screen';

export default {
  id: 'bidding',
  title: t('Bidding'),
  icon: Gavel,
  order: 3,
  load: () => import('./screen'),
} satisfies Listing;
