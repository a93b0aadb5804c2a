import { t } from '../../text/t';
import { defineScreen } from '../shared/screen';
import './bidding.css';
import { fieldNames } from './field-names';
import { myGrid } from './my-grid';
import { store } from './store';

export default defineScreen({
  store,
  fieldNames,
  myGrid,
  views: [
    {
      id: 'bilateral',
      label: t('Bilateral contracts'),
      load: () => import('./views/bilateral.view'),
      ignoresGrid: true,
    },
    { id: 'balancing', label: t('Balancing'), load: () => import('./views/balancing.view') },
    { id: 'learner', label: t('Inside the learner'), load: () => import('./views/learner.view') },
    { id: 'experiments', label: t('Sweeps'), load: () => import('./views/sweeps.view') },
  ],
});
