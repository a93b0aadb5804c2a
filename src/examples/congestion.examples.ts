import { newParticipant, type Participant } from '../engine/congestion/market';
import { polynomialCurve } from '../engine/grid/elements';
import type { Network } from '../engine/grid/network';
import { gridName } from '../text/grid-name';
import { t } from '../text/t';
import type { Example } from './catalog';
import { ieee14 } from './systems/ieee14';
import { builtInSystems } from './systems/systems';

const network: Network = {
  ...ieee14.network,
  // eslint-disable-next-line project/no-loose-text -- a test system's proper name
  name: 'IEEE 14-bus with 100 MW lines',
  buses: ieee14.network.buses.map((bus) => ({ ...bus, loadMw: 0, loadMvar: 0 })),
  branches: ieee14.network.branches.map((branch) => ({ ...branch, limitMw: 100 })),
  generators: [],
};

/** Price = slope·P + intercept. The nth seller and the nth buyer make the nth trade. */
type Row = [bus: number, slope: number, intercept: number];

const SELLERS: Row[] = [
  [1, 0.01066, 11.669],
  [2, 0.01778, 10.333],
  [3, 0.01482, 10.833],
  [6, 0.017, 10.833],
  [8, 0.017, 10.833],
];
const BUYERS: Row[] = [
  [10, -0.01066, 14],
  [11, -0.01778, 13],
  [12, -0.01482, 13],
  [13, -0.01482, 13],
  [14, -0.01482, 13],
];

const partiesFrom = (role: Participant['role'], rows: Row[]): Participant[] =>
  rows.map(([bus, slope, intercept], at) =>
    newParticipant(role, bus, polynomialCurve(intercept, slope / 2), { trade: 'ABCDE'[at] }),
  );

export const ieee14Market = {
  network,
  participants: [...partiesFrom('seller', SELLERS), ...partiesFrom('buyer', BUYERS)],
  pooledTrades: ['A', 'B', 'C'],
  overbid: { seller: 1, markup: 0 },
};

const TEN_TRADES: [name: string, mw: number, ...factorsPercent: number[]][] = [
  ['1→3', 100, 3.98, 12.86],
  ['2→4', 100, 6.19, 20.01],
  ['1→5', 50, -2.48, -8.01],
  ['1→6', 10, -9.83, 68.23],
  ['2→9', 10, 12.76, 41.25],
  ['1→10', 100, 8.09, 43.92],
  ['1→11', 50, -0.38, 56.94],
  ['1→12', 100, 29.47, 66.1],
  ['1→13', 50, 60.17, 64.43],
  ['1→14', 50, 33.49, 51.39],
];

export const tenTrades = {
  tradeSource: 'table',
  table: {
    lines: [
      { name: '6–13', limitMw: 50, toleranceMw: 10 },
      { name: '5–6', limitMw: 250, toleranceMw: 40 },
    ],
    trades: TEN_TRADES.map(([name, mw, ...factorsPercent]) => ({ name, mw, factorsPercent })),
  },
} as const;

/** What the Congestion screen opens on. */
export const openingScenario = { ...ieee14Market, ...tenTrades, market: 'pool', rule: 1 };

export const examples: Example[] = [
  {
    id: 'ieee14-pool',
    title: t('Five sellers and five buyers in a pool'),
    studies: ['redispatch', 'redispatch-rules', 'cost-sharing', 'zones'],
    input: { ...ieee14Market, market: 'pool', rule: 1 },
  },
  {
    id: 'ieee14-mixed',
    title: t('A pool of six and two bilateral trades'),
    studies: ['redispatch', 'redispatch-rules', 'cost-sharing', 'curtailment', 'zones'],
    input: { ...ieee14Market, market: 'mixed', rule: 9 },
  },
  {
    id: 'ieee14-bilateral',
    title: t('Five bilateral trades'),
    studies: ['redispatch', 'redispatch-rules', 'cost-sharing', 'curtailment'],
    input: { ...ieee14Market, market: 'bilateral', rule: 3 },
  },
  { id: 'ten-trades', title: t('Ten trades across two lines'), studies: ['curtailment'], input: tenTrades },
  ...builtInSystems.map((system): Example => ({
    id: system.id,
    title: gridName(system.network),
    studies: ['redispatch', 'redispatch-rules', 'cost-sharing', 'zones'],
    input: { network: system.network },
  })),
];
