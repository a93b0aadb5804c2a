import * as z from 'zod';
import type { Plane, Range, SweepAxis } from '../../engine/dynamics/axes';
import { variableCount } from '../../engine/dynamics/equations/own-map';
import type { CournotMarket } from '../../engine/dynamics/market';
import { QUANTITY_KINDS, quantityCount, type Quantity } from '../../engine/dynamics/quantities';
import { nativeRoundCost } from '../../engine/dynamics/work';
import type { Reason } from '../../engine/failure';
import { because } from '../../formats/parse-with';
import {
  demands,
  firms,
  gameNetwork,
  marketSchema,
  outputLimitFields,
  refuse,
  within,
} from './market-schema';
import { LIMITS, parametersOf } from './parameters';
import { SPEED_MAP, SPEED_SWEEP } from './usual-choices';

export { MARKET_KEYS, marketSchema } from './market-schema';

/** The same in every view and on the command line, so that one market has one exponent. */
export const SPECTRUM_ROUNDS = 20_000;
export const MAX_ZOOMS = 40;
/** In rounds of the quickest kind; see `roundCost`. */
const MAX_WORK = 2e10;

const coordinate = z.number().min(-1e15).max(1e15);
const range = z
  .tuple([coordinate, coordinate])
  .refine(([from, to]) => from < to, because({ code: 'game-zoom-reversed' }));
const axis = z.object({ parameter: z.string().max(60), from: coordinate, to: coordinate });

export const sweepFields = { sweep: axis.default(SPEED_SWEEP) };
export const plottedFields = {
  plotted: z
    .object({ kind: z.enum(QUANTITY_KINDS), index: z.int().min(0) })
    .default({ kind: 'output', index: 1 }),
};
const frame = z.object({ x: range, y: range });
/** Each inside the last; the last is shown. */
export const zoomList = z.array(frame).max(MAX_ZOOMS).default([]);
export const zoomFields = { zooms: zoomList };
export const mapFields = { map: z.object({ x: axis, y: axis }).default(SPEED_MAP) };
export const driftFields = {
  /** How far apart the two runs start, MWh. */
  startGap: z.number().min(1e-12).max(1).default(1e-6),
};

interface Checked extends CournotMarket {
  sweep?: SweepAxis;
  zooms?: { x: Range }[];
  map?: Plane;
  plotted?: Quantity;
}

function axisProblem(market: CournotMarket, { parameter, from, to }: SweepAxis): Reason | null {
  const known = parametersOf(market);
  const found = known.find(({ path }) => path === parameter);
  if (!found) {
    const paths = new Set(known.map(({ path }) => path.replace(/\d+/, 'N')));
    return { code: 'game-parameter-unknown', parameter, known: [...paths] };
  }
  if (!(from < to)) return { code: 'game-sweep-reversed', parameter };
  const [least, most] = found.limits;
  return from < least || to > most ? { code: 'game-sweep-out-of-limits', parameter, least, most } : null;
}

/** Whatever an input sweeps or plots must exist in its market. */
export function checkChoices(input: Checked, context: z.RefinementCtx): void {
  const { sweep, zooms = [], map, plotted } = input;
  const zoomed = sweep && zooms.slice(-1).map(({ x: [from, to] }) => ({ ...sweep, from, to }));
  const problem = [sweep, ...(zoomed ?? []), map?.x, map?.y]
    .map((one) => one && axisProblem(input, one))
    .find(Boolean);
  if (problem) refuse(context, problem);
  if (map && map.x.parameter === map.y.parameter && parametersOf(input).length > 1)
    refuse(context, { code: 'game-map-axes-alike' });
  if (!plotted || plotted.index < quantityCount(input, plotted.kind)) return;
  if (input.equations === null) refuse(context, { code: 'game-quantity-unknown', ...plotted });
  else refuse(context, { code: 'map-variable-unknown', count: variableCount(input) });
}

function checkWork(market: CournotMarket, rounds: number, context: z.RefinementCtx): void {
  if (rounds * nativeRoundCost(market) > MAX_WORK) refuse(context, { code: 'game-too-much-work' });
}

/** One orbit needs the sweep only to creep along it. */
export const orbitInput = marketSchema
  .safeExtend(sweepFields)
  .superRefine((input, context) => void (input.startRule === 'continue' && checkChoices(input, context)));
export const spectrumInput = orbitInput.safeExtend({
  /** The most rounds over which the exponents are averaged. */
  spectrumRounds: z.int().min(500).max(SPECTRUM_ROUNDS).default(SPECTRUM_ROUNDS),
});
export const driftInput = orbitInput.safeExtend(driftFields);
export const attractorPictureInput = orbitInput.safeExtend({
  columns: z.int().min(2).max(5000).default(400),
  rows: z.int().min(2).max(4000).default(400),
  samples: z.int().min(16).max(2e6).default(200_000),
});
export const costInput = orbitInput
  .safeExtend({
    columns: z.int().min(2).max(1000).default(280),
    samples: z.int().min(16).max(5000).default(3840),
  })
  .refine(({ equations }) => equations === null, because({ code: 'map-without-market' }))
  .superRefine(checkChoices);

export const bifurcationInput = marketSchema
  .safeExtend({
    ...sweepFields,
    ...plottedFields,
    ...zoomFields,
    columns: z.int().min(2).max(5000).default(2000),
    rows: z.int().min(2).max(4000).default(400),
    transient: z.int().min(0).max(500_000).default(1000),
    samples: z.int().min(16).max(100_000).default(1000),
    findDoublings: z.boolean().default(true),
  })
  .superRefine((input, context) => {
    checkChoices(input, context);
    checkWork(input, input.columns * (input.transient + input.samples), context);
  });

const cellFields = {
  columns: z.int().min(2).max(2000).default(400),
  rows: z.int().min(2).max(2000).default(400),
  transient: z.int().min(0).max(10_000).default(500),
  samples: z.int().min(64).max(10_000).default(200),
};

function checkCells(
  input: Checked & Record<keyof typeof cellFields, number>,
  context: z.RefinementCtx,
): void {
  checkChoices(input, context);
  checkWork(input, input.columns * input.rows * (input.transient + input.samples), context);
}

export const stabilityMapInput = marketSchema
  .safeExtend({ ...mapFields, ...cellFields, findBoundary: z.boolean().default(true) })
  .superRefine(checkCells)
  .refine(({ map }) => map.x.parameter !== map.y.parameter, because({ code: 'game-map-axes-alike' }));

const reach = z.number().positive().max(LIMITS.output[1]).default(150);

export const basinsInput = marketSchema
  .safeExtend({
    /** The largest starts of firms 1 and 2, MWh. */
    reach: z.object({ x: reach, y: reach }).prefault({}),
    /** The starts to draw, where they are not all those within reach. */
    window: frame.nullish(),
    ...cellFields,
  })
  .superRefine(checkCells);

export const proposalSchema = z.object({
  firms,
  demands,
  loadShare: z.number().positive().max(1),
  topSpeeds: z.array(within(LIMITS.speed)).length(2),
  rivalBus: z.int().nullable(),
});

export const gridGameInput = z.object({
  grid: gameNetwork,
  /** The game on the grid as it was before its last edit. */
  earlier: z
    .object({ firms, demands, limits: z.object(outputLimitFields), proposal: proposalSchema })
    .nullable()
    .default(null),
});
