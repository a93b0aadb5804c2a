import { t } from '../../text/t';
import { defineScreen } from '../shared/screen';
import './day.css';
import { fieldNames } from './field-names';
import { myGrid } from './my-grid';
import { store } from './store';
import { useScheduledDay } from './use-scheduled-day';

export default defineScreen({
  store,
  useShared: useScheduledDay,
  fieldNames,
  myGrid,
  views: [
    { id: 'hours', label: t('Hour by hour'), load: () => import('./views/hours.view') },
    { id: 'grid', label: t('On the grid'), load: () => import('./views/grid.view') },
    { id: 'prices', label: t('Price map'), load: () => import('./views/prices.view') },
    { id: 'earnings', label: t('Who earns what'), load: () => import('./views/earnings.view') },
    { id: 'profiles', label: t('Profiles'), load: () => import('./views/profiles.view') },
  ],
});
