import { t } from '../../text/t';
import { defineScreen } from '../shared/screen';
import './congestion.css';
import { fieldNames } from './field-names';
import { store } from './store';

export default defineScreen({
  store,
  fieldNames,
  views: [
    { id: 'relieve', label: t('Relieve it'), load: () => import('./views/relieve.view') },
    { id: 'pay', label: t('Pay for it'), load: () => import('./views/pay.view') },
    { id: 'cut', label: t('Cut trades'), load: () => import('./views/cut.view') },
    { id: 'zones', label: t('Draw zones'), load: () => import('./views/zones.view') },
  ],
});
