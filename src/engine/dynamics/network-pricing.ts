import { badInput, FailureError } from '../failure';
import { checkNetwork, refuseProblems } from '../grid/check-network';
import { topologyOf, type Topology } from '../grid/islands';
import type { Network } from '../grid/network';
import { TransferFactors } from '../grid/transfer-factors';
import { Programme } from '../numerics/programme';
import { loadSolver, type Solver } from '../numerics/solver';
import { rowValue, type AffineRows, type CournotMarket, type Pricing, type Regime } from './market';
import { networkRegime, type Limit, type NetworkRegime, type OperatorModel } from './network-regime';
import type { Placed } from './reasons';

/** A regime, with those across each of its borders that have been visited. */
type Region = NetworkRegime & { neighbours: (Region | undefined)[] };

const TOLERANCE = 1e-8;
/** A softened regime that overloads a line by more than this proves that the outputs cannot be carried. */
const OVERLOAD_MW = 1e-4;
const LEAST_DUAL = 1e-6;
/** Borders to cross before asking the solver, and after, to settle what it leaves in doubt. */
const NEARBY_BORDERS = 8;
const MOST_BORDERS = 400;
const MOST_REGIONS = 1000;

/** The limits that bind when demand is allotted for the most value; null if the lines cannot carry the outputs. */
function bindingLimits(solver: Solver, model: OperatorModel, outputs: ArrayLike<number>): number[] | null {
  const programme = new Programme();
  for (const { intercept, slope } of model.demands)
    programme.addVariable({ cost: -intercept, quadratic: slope / 2 });
  const supplied = (weight: (bus: number) => number): number =>
    model.firmBuses.reduce((sum, bus, firm) => sum + weight(bus) * outputs[firm], 0);
  programme.addRow(
    model.demands.map((_, at) => [at, 1]),
    supplied(() => 1),
  );
  const rows = model.limits.map((limit) => {
    if ('demand' in limit) return -1;
    const along = (bus: number): number => limit.direction * model.factors[limit.line][bus];
    const room = limit.limitMw - limit.direction * model.idleFlowsMw[limit.line] - supplied(along);
    return programme.addRow(
      model.demandBuses.map((bus, at) => [at, -along(bus)]),
      -Infinity,
      room,
    );
  });
  const solution = solver.solve(programme);
  if (solution.status === 'infeasible') return null;
  if (solution.status !== 'optimal') return [];
  return model.limits.flatMap((limit, at) => {
    const dual = 'demand' in limit ? solution.reducedCosts[limit.demand] : -solution.rowDuals[rows[at]];
    return dual > LEAST_DUAL ? [at] : [];
  });
}

/**
 * The first condition that is negative, or −1. Most of a round is spent here, so it does not call `rowValue`, which
 * slows down once it has been given several kinds of array.
 */
function firstBroken(conditions: AffineRows, outputs: Float64Array): number {
  const size = outputs.length;
  for (let row = 0, first = 0; first < conditions.length; row++, first += size + 1) {
    let value = conditions[first + size];
    for (let firm = 0; firm < size; firm++) value += conditions[first + firm] * outputs[firm];
    if (!(value >= -TOLERANCE)) return row;
  }
  return -1;
}

/** Remembers each regime with the region in which it holds. Most rounds stay in one, or cross a known border. */
class NetworkPricing implements Pricing {
  readonly unlimited: Region;
  readonly demandSlopes: number[];
  private readonly model: OperatorModel;
  private readonly solver: Solver;
  private readonly regions = new Map<string, Region>();
  private current: Region;

  constructor(model: OperatorModel, solver: Solver) {
    this.model = model;
    this.solver = solver;
    this.demandSlopes = model.demands.map(({ slope }) => slope);
    this.current = this.unlimited = this.region([]);
  }

  regimeAt(given: ArrayLike<number>): Regime | null {
    const outputs = given instanceof Float64Array ? given : Float64Array.from(given);
    let region = this.walk(this.current, outputs, NEARBY_BORDERS);
    if (!region) {
      const binding = bindingLimits(this.solver, this.model, outputs);
      if (!binding) return null;
      region = this.walk(this.region(binding), outputs, MOST_BORDERS);
    }
    if (!region) throw new FailureError('not-converged', { code: 'game-regime-not-found' });
    if (region.softened && this.overloads(region, outputs)) return null;
    return (this.current = region);
  }

  alternatives(regime: Regime): Regime[] {
    const region = regime as Region;
    return region.binding.map((limit) => this.across(region, limit)).filter(({ softened }) => !softened);
  }

  /** Crosses the first border that the outputs lie beyond, until there is none. */
  private walk(from: Region, outputs: Float64Array, borders: number): Region | null {
    for (let region = from, crossed = 0; crossed <= borders; crossed++) {
      const limit = firstBroken(region.conditions, outputs);
      if (limit < 0) return region;
      region = this.across(region, limit);
    }
    return null;
  }

  private overloads({ binding, flows }: Region, outputs: ArrayLike<number>): boolean {
    return binding.some((at) => {
      const limit = this.model.limits[at];
      return (
        'line' in limit &&
        limit.direction * rowValue(flows, limit.line, outputs) > limit.limitMw + OVERLOAD_MW
      );
    });
  }

  private across({ binding, neighbours }: Region, limit: number): Region {
    return (neighbours[limit] ??= this.region(
      binding.includes(limit)
        ? binding.filter((at) => at !== limit)
        : [...binding, limit].sort((one, other) => one - other),
    ));
  }

  private region(binding: number[]): Region {
    const key = binding.join();
    const region = this.regions.get(key) ?? { ...networkRegime(this.model, binding), neighbours: [] };
    if (this.regions.size === MOST_REGIONS) this.forget();
    this.regions.set(key, region);
    return region;
  }

  private forget(): void {
    for (const { neighbours } of this.regions.values()) neighbours.length = 0;
    this.regions.clear();
    this.regions.set('', this.unlimited);
  }
}

function busesOf(
  { firms, demands }: CournotMarket,
  { positionOf, islandOf }: Topology,
): Pick<OperatorModel, 'firmBuses' | 'demandBuses'> {
  if (demands.length === 0) throw badInput({ code: 'game-without-demand' });
  const place = (bus: number, who: Placed['who'], at: number): number => {
    const position = positionOf.get(bus);
    if (position === undefined || islandOf[position] < 0)
      throw badInput({ code: 'game-bus-missing', who, at, bus });
    if (islandOf[position] !== islandOf[positionOf.get(firms[0].bus) ?? position])
      throw badInput({ code: 'game-bus-cut-off', who, at, bus });
    return position;
  };
  return {
    firmBuses: firms.map(({ bus }, at) => place(bus, 'firm', at)),
    demandBuses: demands.map(({ bus }, at) => place(bus, 'demand', at)),
  };
}

/** Works out the transfer factors once, for markets that differ from `base` in limits and demand curves only. */
export async function loadNetworkPricing(
  base: CournotMarket,
  network: Network,
): Promise<(market: CournotMarket) => Pricing> {
  const wires = { ...network, generators: [], demands: [] };
  const topology = topologyOf(wires);
  refuseProblems(checkNetwork(wires, topology));
  const buses = busesOf(base, topology);
  const transfer = new TransferFactors(wires, topology);
  const busCount = network.buses.length;
  const factors = network.branches.map((_, line) => transfer.onBranch(line));
  const idleFlowsMw = transfer.flowsMw(new Float64Array(busCount));
  const solver = await loadSolver();
  return ({ network: varied, demands }) => {
    const lineLimits = (varied ?? network).branches.flatMap(({ limitMw }, line): Limit[] =>
      limitMw === null || topology.branchFrom[line] < 0
        ? []
        : ([1, -1] as const).map((direction) => ({ line, direction, limitMw })),
    );
    const limits = [...lineLimits, ...demands.map((_, demand) => ({ demand }))];
    return new NetworkPricing({ ...buses, busCount, demands, factors, idleFlowsMw, limits }, solver);
  };
}
