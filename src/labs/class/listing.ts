import { Users } from 'lucide-react';
import { t } from '../../text/t';
import type { Listing } from '../shared/screen';

export default {
  id: 'class',
  title: t('Class'),
  icon: Users,
  order: 3.5,
  load: () => import('./screen'),
} satisfies Listing;
