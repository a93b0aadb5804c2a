import { extent, sum } from 'd3-array';
import { refuseProblems } from '../../engine/grid/check-network';
import { fixedLoadMw } from '../../engine/grid/dc-branch';
import type { Network } from '../../engine/grid/network';
import { scaleLoad } from '../../engine/grid/scale-load';
import { checkDispatch, dispatch } from '../../engine/market/dispatch';
import type { Dispatch } from '../../engine/market/dispatch-result';
import { WarmDispatch } from '../../engine/market/warm-dispatch';
import { NEGLIGIBLE_PRICE } from '../../engine/market/price-parts';
import { loadSolver } from '../../engine/numerics/solver';
import { inMw, inPrice } from '../../text/quantities';
import { defineStudy, type Report, type Step } from '../study';
import { caseSource } from './case-source';
import { loadSweepInput, sweptScales, type LoadSweepInput } from './inputs';
import { withWarnings } from './opf-report';

export interface SweepPoint {
  loadScale: number;
  /** The fixed load, and the flexible load served. */
  loadMw: number;
  status: Dispatch['status'];
  /** These are null or empty where there is no dispatch. */
  objective: number | null;
  lowestPrice: number | null;
  highestPrice: number | null;
  /** For each bus. */
  prices: (number | null)[];
  /** Positions of the branches whose limits cost something. */
  bindingBranches: number[];
}

/** The result, and each partial result: the points so far, in order of load. */
export interface LoadSweep {
  points: SweepPoint[];
  verdict: string;
}

/** Partial results are whole copies, so only this many are sent. */
const PARTIALS = 8;

async function* run(input: LoadSweepInput): AsyncGenerator<Step<LoadSweep>, LoadSweep, void> {
  const { network, model } = input;
  refuseProblems(checkDispatch(network, model));
  const scales = sweptScales(input);
  const points: SweepPoint[] = [];
  const kept = model === 'dc' ? new WarmDispatch(await loadSolver(), network, { steadyPrices: true }) : null;
  try {
    for (const loadScale of scales) {
      const scaled = scaleLoad(network, loadScale);
      const progress = points.length / scales.length;
      const result = kept ? resolve(kept, scaled) : yield* solveAfresh(scaled, input, progress);
      points.push(pointOf(scaled, loadScale, result));
      const isShown = points.length % Math.ceil(scales.length / PARTIALS) === 0;
      yield { progress, partial: isShown ? { points: [...points], verdict: '' } : undefined };
    }
  } finally {
    kept?.dispose();
  }
  return { points, verdict: verdictOn(points) };
}

function resolve(kept: WarmDispatch, { buses, demands }: Network): Dispatch {
  buses.forEach(({ loadMw }, bus) => kept.setLoad(bus, loadMw));
  demands.forEach((demand, at) => kept.setBid(at, demand.bid, demand));
  return kept.solveBriefly();
}

async function* solveAfresh(
  network: Network,
  { model }: LoadSweepInput,
  progress: number,
): AsyncGenerator<Step<LoadSweep>, Dispatch, void> {
  const iterations = dispatch(network, model);
  let next = await iterations.next();
  for (; !next.done; next = await iterations.next()) yield { progress };
  return next.value;
}

function pointOf({ buses }: Network, loadScale: number, result: Dispatch): SweepPoint {
  const solved = result.status === 'optimal' ? result : null;
  const prices = solved?.nodalPrice ?? [];
  const [lowestPrice = null, highestPrice = null] = extent(prices, (price) => price);
  return {
    loadScale,
    loadMw: sum(buses, (bus) => (bus.inService ? fixedLoadMw(bus) : 0)) + sum(solved?.demandMw ?? []),
    status: result.status,
    objective: solved?.objective ?? null,
    lowestPrice,
    highestPrice,
    prices,
    bindingBranches: (solved?.shadowPrice ?? []).flatMap((price, branch) =>
      price > NEGLIGIBLE_PRICE ? [branch] : [],
    ),
  };
}

function verdictOn(points: SweepPoint[]): string {
  const solved = points.filter(({ status }) => status === 'optimal');
  if (solved.length === 0) return 'There is no dispatch at any of these loads.';
  const [first, last] = [solved[0], solved[solved.length - 1]];
  const congested = solved.find(({ bindingBranches }) => bindingBranches.length > 0);
  const beyond = points[points.indexOf(last) + 1];
  const [firstPrice, lastPrice] = [first, last].map(({ highestPrice }) => inPrice(highestPrice ?? 0));
  const change =
    firstPrice === lastPrice ? `starts and ends at ${lastPrice}` : `goes from ${firstPrice} to ${lastPrice}`;
  return [
    `From ${inMw(first.loadMw)} to ${inMw(last.loadMw)} of load, the highest price ${change}.`,
    congested ? `A line is full by ${inMw(congested.loadMw)}.` : 'No line limit raises the cost.',
    beyond?.status === 'infeasible' ? `${inMw(beyond.loadMw)} cannot be served.` : '',
  ]
    .join(' ')
    .trim();
}

function report({ points, verdict }: LoadSweep, { network, warnings }: LoadSweepInput): Report {
  return {
    json: { buses: network.buses.map(({ id }) => id), points, warnings },
    summary: withWarnings(verdict, warnings),
    tables: [
      {
        columns: [
          'Load scale',
          'Load (MW)',
          'Status',
          'Cost ($/h)',
          'Lowest price',
          'Highest price',
          'Binding lines',
        ],
        rows: points.map((point) => [
          point.loadScale,
          point.loadMw,
          point.status,
          point.objective,
          point.lowestPrice,
          point.highestPrice,
          point.status === 'optimal' ? point.bindingBranches.length : null,
        ]),
      },
    ],
    failed: points.every(({ status }) => status !== 'optimal'),
  };
}

const loadSweep = defineStudy({
  summary: 'Trace nodal prices as the load grows',
  input: loadSweepInput,
  run,
  report,
  files: caseSource,
});

export default loadSweep;

declare module '../registry' {
  interface Studies {
    'load-sweep': typeof loadSweep;
  }
}
