import { t } from '../../text/t';
import { defineScreen } from '../shared/screen';
import { openFiles } from './case-files';
import { fieldNames } from './field-names';
import './network.css';
import { store } from './store';
import { useWorkbench } from './use-workbench';

const loadDiagram = () => import('./views/diagram.view');

export default defineScreen({
  store,
  useShared: useWorkbench,
  fieldNames,
  openFiles,
  views: [
    { id: 'prices', label: t('Prices'), load: loadDiagram },
    { id: 'auction', label: t('Auction'), load: () => import('./views/auction.view'), preload: true },
    { id: 'power-flow', label: t('Power flow'), load: loadDiagram },
    { id: 'sensitivities', label: t('Sensitivities'), load: loadDiagram },
    { id: 'outages', label: t('Outages'), load: () => import('./views/outages.view') },
  ],
});
