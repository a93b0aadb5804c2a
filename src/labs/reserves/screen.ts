import { t } from '../../text/t';
import '../shared/hours/hours.css';
import { defineScreen } from '../shared/screen';
import { fieldNames } from './field-names';
import './reserves.css';
import { store } from './store';
import { useClearedDay } from './use-cleared-day';

export default defineScreen({
  store,
  useShared: useClearedDay,
  fieldNames,
  views: [
    { id: 'day', label: t('Load and prices'), load: () => import('./views/day.view') },
    { id: 'moves', label: t('One more MW'), load: () => import('./views/moves.view'), preload: true },
    { id: 'schedules', label: t('Schedules'), load: () => import('./views/schedules.view') },
    { id: 'capability', label: t('Capability'), load: () => import('./views/capability.view') },
    { id: 'models', label: t('Four models'), load: () => import('./views/models.view') },
  ],
});
