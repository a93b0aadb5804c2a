import { t } from '../../text/t';
import { defineScreen } from '../shared/screen';
import { fieldNames } from './field-names';
import { myGrid } from './my-grid';
import { store } from './store';
import { useOrbit } from './use-orbit';
import './chaos.css';

export default defineScreen({
  store,
  useShared: useOrbit,
  fieldNames,
  myGrid,
  views: [
    { id: 'diagram', label: t('Diagram'), load: () => import('./views/diagram.view') },
    { id: 'line', label: t('Line'), load: () => import('./views/line.view') },
    { id: 'equilibria', label: t('Equilibria'), load: () => import('./views/equilibria.view') },
    { id: 'map', label: t('Map'), load: () => import('./views/map.view'), preload: true },
    { id: 'basins', label: t('Basins'), load: () => import('./views/basins.view') },
    { id: 'attractor', label: t('Attractor'), load: () => import('./views/attractor.view') },
    { id: 'drift', label: t('Drift'), load: () => import('./views/drift.view') },
    { id: 'cost', label: t('Cost'), load: () => import('./views/cost.view') },
    { id: 'taming', label: t('Taming'), load: () => import('./views/taming.view') },
    { id: 'network', label: t('Network'), load: () => import('./views/network.view') },
  ],
});
