import { range } from 'd3-array';
import type { SweepAxis } from '../engine/dynamics/axes';
import { PLAIN_FIRM, type CournotMarket } from '../engine/dynamics/market';
import { newBranch, newBus } from '../engine/grid/elements';
import type { Choices } from '../studies/chaos/usual-choices';
import { t } from '../text/t';
import type { Example } from './catalog';

export const duopoly = {
  demandIntercept: 60,
  demandSlope: 0.5,
  lineLimit: null,
  feedback: 0,
  firms: [
    { ...PLAIN_FIRM, cost: 20, speed: 0.03, area: 1, bus: 1, start: 40 },
    { ...PLAIN_FIRM, cost: 30, speed: 0.08, area: 2, bus: 2, start: 20 },
  ],
} satisfies Partial<CournotMarket>;

/** Stable with no limit, and chaotic with this one. */
export const fullLine = {
  ...duopoly,
  lineLimit: 10,
  startRule: 'chosen',
  firms: [
    { ...duopoly.firms[0], speed: 0.04, start: 66 },
    { ...duopoly.firms[1], speed: 0.05, start: 26 },
  ],
} satisfies Partial<CournotMarket>;

export const fullLineExample = { ...fullLine, sweep: { parameter: 'lineLimit', from: 0, to: 30 } };

/** A cycle of six rounds and chaos, each with its own starts. */
export const coexisting = {
  ...duopoly,
  firms: [
    { ...duopoly.firms[0], speed: 0.035 },
    { ...duopoly.firms[1], speed: 0.17 },
  ],
} satisfies Partial<CournotMarket>;

const FIVE_BUS_PLACES = [
  [0, 0],
  [320, 0],
  [480, 130],
  [320, 260],
  [0, 260],
];

/** Three firms on a ring with a chord. The cheapest stands behind line 1–2, which is full at the Nash point. */
export const fiveBus = {
  network: {
    name: t('Five-bus mesh'),
    baseMva: 100,
    buses: FIVE_BUS_PLACES.map(([x, y], at) =>
      newBus(at + 1, { position: { x, y }, kind: at === 0 ? 'reference' : 'pq' }),
    ),
    branches: [
      newBranch(1, 2, { limitMw: 8 }),
      newBranch(2, 3, { limitMw: 40 }),
      newBranch(3, 4, { limitMw: 40 }),
      newBranch(4, 5, { limitMw: 40 }),
      newBranch(1, 5, { limitMw: 40 }),
      newBranch(2, 4, { limitMw: 40 }),
    ],
    generators: [],
    demands: [],
  },
  demands: [1, 2, 3, 4, 5].map((bus) => ({ bus, intercept: 60, slope: 1.25 })),
  firms: [
    { ...PLAIN_FIRM, cost: 8, speed: 0.015, area: 1, bus: 1, start: 29 },
    { ...PLAIN_FIRM, cost: 31, speed: 0.08, area: 2, bus: 3, start: 28 },
    { ...PLAIN_FIRM, cost: 30, speed: 0.04, area: 2, bus: 5, start: 22 },
  ],
  sweep: { parameter: 'firms.1.speed', from: 0.06, to: 0.14 },
} satisfies Partial<CournotMarket> & { sweep: SweepAxis };

const NAIVE = { ...PLAIN_FIRM, rule: 'best-reply', speed: 0.03 } as const;

/** Puu's duopoly. It loses its stability when one cost is 3 + 2√2 times the other. */
export const isoelastic = {
  ...duopoly,
  demandCurve: 'isoelastic',
  spending: 1000,
  firms: [
    { ...NAIVE, cost: 10, area: 1, bus: 1, start: 10 },
    { ...NAIVE, cost: 50, area: 2, bus: 2, start: 5 },
  ],
  sweep: { parameter: 'firms.1.cost', from: 50, to: 63 },
  map: {
    x: { parameter: 'firms.1.cost', from: 40, to: 110 },
    y: { parameter: 'commonWeight', from: 0.5, to: 1 },
  },
  reach: { x: 30, y: 120 },
} satisfies Partial<CournotMarket & Choices> & { reach: object };

/** Theocharis's equal firms. With n of them, the Nash point is stable while w < 4/(n + 1). */
export const naiveFirms = (count: number): Partial<CournotMarket & Choices> => ({
  ...duopoly,
  firms: range(count).map((at) => ({
    ...NAIVE,
    cost: 20,
    area: at % 2 === 0 ? 1 : 2,
    bus: 1 + (at % 2),
    start: 20,
  })),
  sweep: { parameter: 'commonWeight', from: 0.2, to: 1 },
  map: {
    x: { parameter: 'firms.0.cost', from: 0, to: 60 },
    y: { parameter: 'commonWeight', from: 0.2, to: 1 },
  },
});

const studies: Example['studies'] = [
  'orbit',
  'bifurcation',
  'stability-map',
  'basins',
  'attractor',
  'drift',
  'chaos-cost',
];

export const examples: Example[] = [
  { id: 'cournot-duopoly', title: t('Two firms in one market'), studies, input: duopoly },
  {
    id: 'cournot-two-areas',
    title: t('Two areas and a 30 MW line'),
    studies,
    input: { ...duopoly, lineLimit: 30 },
  },
  {
    id: 'cournot-full-line',
    title: t('Chaos from a full line'),
    studies,
    input: fullLineExample,
  },
  { id: 'cournot-coexisting', title: t('Two attractors in one market'), studies, input: coexisting },
  { id: 'cournot-five-bus', title: t('Three firms on five buses'), studies, input: fiveBus },
  { id: 'cournot-isoelastic', title: t('Puu: isoelastic demand'), studies, input: isoelastic },
  { id: 'cournot-theocharis', title: t('Theocharis: four naive firms'), studies, input: naiveFirms(4) },
];
