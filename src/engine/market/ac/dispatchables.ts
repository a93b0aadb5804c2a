import type { AcGrid } from '../../grid/ac/admittance';
import { polynomialCurve } from '../../grid/elements';
import type { DcLink, Demand, Generator } from '../../grid/network';
import type { Variable } from '../../numerics/programme';
import { curveVariables } from '../curve-variables';

export type Piece = Required<Variable>;

/** Something that the dispatch sets: a generator, a flexible load, a DC link or a priced slack. */
export interface Dispatchable {
  /** Its number on the island. */
  bus: number;
  /** What each MW of its quantity puts into the bus. */
  mw: number;
  mvar: number;
  /** What each MW of a link's flow puts into the bus at its other end. */
  far?: { bus: number; mw: number };
  /** Variables that add up to its quantity, cheapest first. */
  pieces: Piece[];
  /** What it adds to the objective besides its pieces. */
  constant: number;
}

function sellerOf({ busOf }: AcGrid, { bus, offer, minMw, maxMw }: Generator): Dispatchable {
  const { variables, constant } = curveVariables(offer ?? polynomialCurve(0), minMw, maxMw, 1);
  return { bus: busOf(bus), mw: 1, mvar: 0, pieces: variables, constant };
}

function buyerOf({ busOf }: AcGrid, { bus, bid, minMw, maxMw, mvarPerMw }: Demand): Dispatchable {
  const { variables, constant } = curveVariables(bid, minMw, maxMw, -1);
  return { bus: busOf(bus), mw: -1, mvar: -mvarPerMw, pieces: variables, constant };
}

function carrierOf({ busOf }: AcGrid, { from, to, cost, minMw, maxMw, lossShare }: DcLink): Dispatchable {
  const { variables, constant } = curveVariables(cost ?? polynomialCurve(0), minMw, maxMw, 1);
  return {
    bus: busOf(from),
    mw: -1,
    mvar: 0,
    far: { bus: busOf(to), mw: 1 - lossShare },
    pieces: variables,
    constant,
  };
}

/** The island's generators, then its flexible loads, then its DC links. */
export function dispatchablesOf(grid: AcGrid): Dispatchable[] {
  const { network, island } = grid;
  return [
    ...island.generators.map((position) => sellerOf(grid, network.generators[position])),
    ...island.demands.map((position) => buyerOf(grid, network.demands[position])),
    ...grid.links.map((link) => carrierOf(grid, link)),
  ];
}

export function leastMw({ pieces }: Dispatchable): number {
  return pieces[0].lower;
}

export function mostMw({ pieces }: Dispatchable): number {
  return pieces.reduce((sum, { upper }) => sum + upper, 0);
}

/** What the dispatchables add to the objective at these quantities, $/h. */
export function totalCost(dispatchables: Dispatchable[], quantities: ArrayLike<number>): number {
  let total = 0;
  dispatchables.forEach(({ pieces, constant }, at) => {
    let left = quantities[at];
    total += constant;
    for (const { upper, cost, quadratic } of pieces) {
      const taken = Math.min(left, upper);
      total += (cost + quadratic * taken) * taken;
      left -= taken;
    }
  });
  return total;
}

/** The size of the prices on offer, for scaling: the median, so that a few extreme ones do not set it. */
export function typicalPrice(dispatchables: Dispatchable[]): number {
  const prices = dispatchables
    .flatMap(({ pieces }) => pieces)
    .map(({ cost, quadratic, upper }) => Math.abs(cost) + quadratic * Math.min(Math.abs(upper), 1000))
    .filter((price) => price > 0)
    .sort((one, other) => one - other);
  return Math.max(prices[prices.length >> 1] ?? 1, 1e-3 * (prices.at(-1) ?? 0));
}
