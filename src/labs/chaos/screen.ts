import { t } from '../../text/t';
import { defineScreen, type ViewListing } from '../shared/screen';
import { fieldNames } from './field-names';
import { myGrid } from './my-grid';
import type { ChaosState } from './state';
import { store } from './store';
import { useOrbit, type OrbitRun } from './use-orbit';
import './chaos.css';

type Listed = ViewListing<ChaosState['view'], OrbitRun>;

const under = (question: string, views: Listed[]): Listed[] => views.map((view) => ({ ...view, question }));

export default defineScreen({
  store,
  useShared: useOrbit,
  fieldNames,
  myGrid,
  openFiles: async (files) => (await import('./own-map/map-edits')).openMapFile(files),
  views: [
    ...under(t('When does it turn chaotic?'), [
      { id: 'diagram', label: t('Diagram'), load: () => import('./views/diagram.view') },
      { id: 'map', label: t('Map'), load: () => import('./views/map.view'), preload: true },
      { id: 'equilibria', label: t('Equilibria'), load: () => import('./views/equilibria.view') },
    ]),
    ...under(t('Can it be predicted?'), [
      { id: 'attractor', label: t('Attractor'), load: () => import('./views/attractor.view') },
      { id: 'drift', label: t('Drift'), load: () => import('./views/drift.view') },
      { id: 'basins', label: t('Basins'), load: () => import('./views/basins.view') },
    ]),
    ...under(t('Does the grid matter?'), [
      { id: 'line', label: t('Line'), load: () => import('./views/line.view') },
      { id: 'network', label: t('Network'), load: () => import('./views/network.view') },
    ]),
    ...under(t('Is it worth stopping?'), [
      { id: 'cost', label: t('Cost'), load: () => import('./views/cost.view') },
      { id: 'taming', label: t('Taming'), load: () => import('./views/taming.view') },
    ]),
  ],
});
