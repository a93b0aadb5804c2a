import { t } from '../../text/t';
import { resultOf } from '../../workers/run-study';
import { defineScreen } from '../shared/screen';
import { additions } from './additions';
import './congestion.css';
import { fieldNames } from './field-names';
import { store } from './store';

export default defineScreen({
  store,
  fieldNames,
  myGrid: {
    async adapt(state, network, first) {
      const [{ startedOn, followedTo }, proposal] = await Promise.all([
        import('./follow-grid'),
        resultOf('market-proposal', { network }),
      ]);
      return (first ? startedOn : followedTo)(state, network, proposal);
    },
    additions,
  },
  views: [
    { id: 'relieve', label: t('Relieve it'), load: () => import('./views/relieve.view') },
    { id: 'pay', label: t('Pay for it'), load: () => import('./views/pay.view') },
    { id: 'cut', label: t('Cut trades'), load: () => import('./views/cut.view') },
    { id: 'zones', label: t('Draw zones'), load: () => import('./views/zones.view') },
  ],
});
