import type { ClassPlant, CournotSetup, PoolSetup, Setup } from '../engine/class/setup';
import { newBranch, newBus } from '../engine/grid/elements';
import type { Network, Technology } from '../engine/grid/network';
import { TYPICAL } from '../engine/grid/technologies';
import { t } from '../text/t';
import type { Example } from './catalog';

type PlantRow = [name: string, Technology, bus: number, capacityMw: number, cost: number];

/** Illustrative. Each firm has a cheap plant and a dear one, and the cheap ones are mostly far from the load. */
// prettier-ignore
const FIRMS: PlantRow[][] = [
  [[t('Hydro'), 'hydro', 1, 150, 5], [t('Peaker 1'), 'peaker', 3, 100, 70]],
  [[t('Nuclear'), 'nuclear', 1, 250, 10], [t('Gas 4'), 'gas', 3, 100, 52]],
  [[t('Coal 1'), 'coal', 1, 200, 20], [t('Gas 3'), 'gas', 2, 150, 45]],
  [[t('Coal 2'), 'coal', 2, 200, 24], [t('Gas 2'), 'gas', 3, 150, 40]],
  [[t('Coal 3'), 'coal', 1, 150, 28], [t('Peaker 2'), 'peaker', 2, 100, 80]],
  [[t('Gas 1'), 'gas', 2, 150, 35], [t('Peaker 3'), 'peaker', 3, 100, 62]],
];

const plants = FIRMS.flatMap((rows, firm) =>
  rows.map(([name, technology, bus, capacityMw, cost]): ClassPlant => {
    const { tonnesPerMwh } = TYPICAL[technology];
    return { name, bus, firm, capacityMw, cost, tonnesPerMwh };
  }),
);

const triangle: Network = {
  name: 'pool-class',
  baseMva: 100,
  buses: [
    newBus(1, { kind: 'reference', loadMw: 200, position: { x: 0, y: 0 } }),
    newBus(2, { kind: 'pv', loadMw: 400, position: { x: 400, y: 0 } }),
    newBus(3, { kind: 'pv', loadMw: 1000, position: { x: 200, y: 260 } }),
  ],
  branches: [newBranch(1, 2), newBranch(1, 3), newBranch(2, 3)],
  generators: [],
  demands: [],
};

export const poolClass: PoolSetup = {
  kind: 'pool',
  rounds: 8,
  seed: 1,
  markets: null,
  grid: triangle,
  plants,
  loadShares: [0.55, 0.8, 0.95, 1.05],
  terms: { pricing: 'uniform', lineLimits: [], carbonPrice: 0, priceCap: 150, contractShare: 0 },
};

export const cournotClass: CournotSetup = {
  kind: 'cournot',
  rounds: 15,
  seed: 1,
  markets: null,
  groupSize: 2,
  intercept: 60,
  slope: 0.25,
  cost: 20,
};

/** Released ids never change. */
export const CLASS_GAMES: { id: string; title: string; setup: Setup }[] = [
  { id: 'pool-class', title: t('Pool auction'), setup: poolClass },
  {
    id: 'congested-class',
    title: t('Auction with a full line'),
    setup: {
      ...poolClass,
      loadShares: [0.55, 0.7, 0.8, 0.9],
      terms: { ...poolClass.terms, pricing: 'nodal', lineLimits: [{ line: 1, limitMw: 330 }] },
    },
  },
  { id: 'cournot-class', title: t('Cournot game'), setup: cournotClass },
];

export const examples: Example[] = CLASS_GAMES.map(({ id, title, setup }) => ({
  id,
  title,
  studies: ['class-game'],
  input: { setup, view: 'live' },
}));
