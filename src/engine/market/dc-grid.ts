import { fixedLoadMw, RADIANS_PER_DEGREE, susceptancePu } from '../grid/dc-branch';
import { topologyOf, type Topology } from '../grid/islands';
import type { Network } from '../grid/network';
import type { Optimum, Programme, Term } from '../numerics/programme';
import type { WarmProgramme } from '../numerics/solver';
import { totalOf } from './curve-variables';
import { DcAngles } from './dc-angles';
import { addLinks } from './link-variables';
import { settleTies } from './tied-prices';

export interface DcGridOptions {
  topology?: Topology;
  /** The fixed withdrawal at each bus, in place of its load and shunt. */
  loadMw?: ArrayLike<number>;
  /** Branches whose phase shift the programme may change, by up to `maxDeg` either way. */
  shifters?: { branch: number; maxDeg: number }[];
  /** Lets each bus shed its fixed load at this price, in $/MWh. */
  sheddingPrice?: number;
}

/**
 * The DC network's constraints, with its DC links and their costs, added to any programme. Put power in with `inject`; read the answer with the rest.
 * Buses and branches are given by position, and a variable or row that does not exist is −1.
 * Angle variables are in radians times the MVA base, so that every row is in MW.
 */
export class DcGrid {
  readonly topology: Topology;
  readonly angles: number[];
  /** Each bus's row has its fixed load, plus `shifterLoadMw`, on the right-hand side. */
  readonly balanceRows: number[];
  /** Only branches with a limit have a row. Change a limit with `flowRowBounds`. */
  readonly flowRows: number[];
  readonly shifts: number[];
  readonly shedding: number[];
  /** For each DC link, the variables that add up to its flow. */
  readonly linkVariables: number[][];
  /** What fixed phase shifts seem to draw at each bus. */
  readonly shifterLoadMw: Float64Array;
  /** The angle limits of the branches whose shift can change. */
  private readonly angleRows: number[] = [];
  private readonly angleVariables: DcAngles;
  private suppliedRows: number[] | undefined;
  private readonly programme: Programme;
  private readonly network: Network;
  private readonly susceptance: number[];
  private readonly perDegree: number;
  private readonly sheddingPrice: number | undefined;

  constructor(programme: Programme, network: Network, options: DcGridOptions = {}) {
    const { topology = topologyOf(network), loadMw = network.buses.map(fixedLoadMw) } = options;
    this.programme = programme;
    this.network = network;
    this.topology = topology;
    this.perDegree = RADIANS_PER_DEGREE * network.baseMva;
    this.susceptance = network.branches.map((branch, at) =>
      topology.branchFrom[at] < 0 ? 0 : susceptancePu(branch),
    );
    this.shifterLoadMw = new Float64Array(network.buses.length);
    this.angleVariables = new DcAngles(programme, topology, this.susceptance);
    this.angles = this.angleVariables.variables;
    this.shifts = this.addShifts(options.shifters ?? []);
    this.balanceRows = this.addPowerBalance(loadMw);
    this.flowRows = this.addFlowLimits();
    this.sheddingPrice = options.sheddingPrice;
    this.shedding = this.addShedding(loadMw, options.sheddingPrice);
    this.linkVariables = addLinks(programme, network, topology, this.balanceRows);
  }

  /** Puts coefficient·variable MW into a bus. A negative coefficient withdraws. */
  inject(bus: number, variable: number, coefficient: number = 1): void {
    if (this.balanceRows[bus] >= 0) this.programme.addTerm(this.balanceRows[bus], variable, coefficient);
  }

  /** The bounds of a branch's row, for a flow limit and the branch's own angle limits. */
  flowRowBounds(branch: number, limitMw: number | null): [lower: number, upper: number] {
    const [least, most] = this.shifts[branch] < 0 ? this.angleBounds(branch) : [-Infinity, Infinity];
    const shiftedMw = this.shiftedMw(branch);
    return [
      Math.max(least, shiftedMw - (limitMw ?? Infinity)),
      Math.min(most, shiftedMw + (limitMw ?? Infinity)),
    ];
  }

  /** `warm`'s answer, with the cost of one more MW for each bus's price even where a range of prices clears. */
  withTiesSettled(warm: WarmProgramme, optimum: Optimum): { optimum: Optimum; liftedBuses: number[] } {
    const { balanceRows, sheddingPrice } = this;
    const { islands } = this.topology;
    const rows = (this.suppliedRows ??= islands.flatMap(({ buses, hasGenerator }) =>
      hasGenerator ? buses.map((bus) => balanceRows[bus]) : [],
    ));
    // Without a full line an island has one price, so what lifts it at one bus lifts it at all.
    const isFull = (row: number): boolean => row >= 0 && warm.isOnBound(optimum, row);
    const interact =
      this.linkVariables.length > 0 || this.flowRows.some(isFull) || this.angleRows.some(isFull);
    const settled = settleTies(warm, optimum, rows, { interact });
    let { rowDuals } = settled;
    if (sheddingPrice !== undefined) {
      // One more MW can always be shed.
      rowDuals = rowDuals.slice();
      for (const row of balanceRows) if (row >= 0) rowDuals[row] = Math.min(rowDuals[row], sheddingPrice);
      for (const row of settled.exhausted) rowDuals[row] = sheddingPrice;
    }
    return {
      optimum: { ...optimum, rowDuals },
      liftedBuses: settled.lifted.map((row) => balanceRows.indexOf(row)),
    };
  }

  /** The dual of each bus's balance, or null if the bus is out of service. */
  prices({ rowDuals }: Optimum): (number | null)[] {
    return this.balanceRows.map((row) => (row < 0 ? null : rowDuals[row] + 0));
  }

  anglesDeg({ values }: Optimum): number[] {
    const { islands, islandOf } = this.topology;
    return this.angles.map((angle, bus) =>
      angle < 0
        ? 0
        : this.angleVariables.at(bus, values) / this.perDegree +
          this.network.buses[islands[islandOf[bus]].reference].angleDeg,
    );
  }

  flowsMw({ values }: Pick<Optimum, 'values'>): number[] {
    const { branchFrom, branchTo } = this.topology;
    return this.susceptance.map((susceptance, branch) => {
      if (susceptance === 0) return 0;
      const across = this.angleVariables.between(branchFrom[branch], branchTo[branch], values);
      const shift = this.shifts[branch] < 0 ? 0 : values[this.shifts[branch]];
      return susceptance * (across - shift) - this.shiftedMw(branch) + 0;
    });
  }

  /** Entering each DC link at its `from` end. */
  linkFlowsMw({ values }: Optimum): number[] {
    return this.linkVariables.map((variables) => totalOf(variables, values));
  }

  /** What one more MW of each branch's flow would save, whether its MW limit or its angle limit holds it. */
  shadowPrices({ rowDuals }: Optimum): number[] {
    return this.flowRows.map((row) => (row < 0 ? 0 : Math.abs(rowDuals[row])));
  }

  /** The chosen change of each branch's phase shift. */
  shiftsDeg({ values }: Optimum): number[] {
    return this.shifts.map((shift) => (shift < 0 ? 0 : values[shift] / this.perDegree));
  }

  shedMw({ values }: Optimum): number[] {
    return this.shedding.map((shed) => (shed < 0 ? 0 : values[shed]));
  }

  /** −maxDeg ≤ φ ≤ maxDeg */
  private addShifts(shifters: { branch: number; maxDeg: number }[]): number[] {
    const shifts = this.susceptance.map(() => -1);
    for (const { branch, maxDeg } of shifters) {
      const reach = maxDeg * this.perDegree;
      if (this.susceptance[branch] !== 0)
        shifts[branch] = this.programme.addVariable({ lower: -reach, upper: reach });
    }
    return shifts;
  }

  /** injections − flows out + flows in = load, where flow = b·(θ_from − θ_to − shift − φ) */
  private addPowerBalance(loadMw: ArrayLike<number>): number[] {
    const { programme, shifterLoadMw } = this;
    const { branchFrom, branchTo } = this.topology;
    branchFrom.forEach((from, branch) => {
      if (from < 0) return;
      shifterLoadMw[from] -= this.shiftedMw(branch);
      shifterLoadMw[branchTo[branch]] += this.shiftedMw(branch);
    });
    const rows = this.angles.map((angle, bus) =>
      angle < 0 ? -1 : programme.addRow([], loadMw[bus] + shifterLoadMw[bus]),
    );
    branchFrom.forEach((from, branch) => {
      if (from < 0) return;
      for (const term of this.flowTerms(branch)) {
        programme.addTerm(rows[from], term[0], -term[1]);
        programme.addTerm(rows[branchTo[branch]], term[0], term[1]);
      }
    });
    return rows;
  }

  /** −limit ≤ flow ≤ limit, and minAngle ≤ θ_from − θ_to ≤ maxAngle. One row does for both unless φ can change. */
  private addFlowLimits(): number[] {
    return this.network.branches.map(({ limitMw }, branch) => {
      if (this.susceptance[branch] === 0) return -1;
      const addRow = (terms: Term[], [lower, upper]: [number, number]): number =>
        lower === -Infinity && upper === Infinity ? -1 : this.programme.addRow(terms, lower, upper);
      const terms = this.flowTerms(branch);
      if (this.shifts[branch] >= 0)
        this.angleRows.push(addRow(this.angleTerms(branch), this.angleBounds(branch)));
      return addRow(terms, this.flowRowBounds(branch, limitMw));
    });
  }

  /** 0 ≤ shed ≤ load */
  private addShedding(loadMw: ArrayLike<number>, price: number | undefined): number[] {
    return this.balanceRows.map((row, bus) => {
      if (price === undefined || row < 0 || loadMw[bus] <= 0) return -1;
      const shed = this.programme.addVariable({ upper: loadMw[bus], cost: price });
      this.inject(bus, shed);
      return shed;
    });
  }

  private angleTerms(branch: number): Term[] {
    const { branchFrom, branchTo } = this.topology;
    return this.angleVariables.across(branchFrom[branch], branchTo[branch], this.susceptance[branch]);
  }

  /** A branch's flow is the sum of these terms, less `shiftedMw`. */
  flowTerms(branch: number): Term[] {
    const terms = this.angleTerms(branch);
    if (this.shifts[branch] >= 0) terms.push([this.shifts[branch], -this.susceptance[branch]]);
    return terms;
  }

  shiftedMw(branch: number): number {
    return this.susceptance[branch] * this.network.branches[branch].shiftDeg * this.perDegree;
  }

  /** The angle limits as bounds on b·(θ_from − θ_to). A series capacitor's negative b swaps them. */
  private angleBounds(branch: number): [number, number] {
    const { minAngleDeg, maxAngleDeg } = this.network.branches[branch];
    const perDegree = this.susceptance[branch] * this.perDegree;
    const ends = [(minAngleDeg ?? -Infinity) * perDegree, (maxAngleDeg ?? Infinity) * perDegree];
    return perDegree > 0 ? [ends[0], ends[1]] : [ends[1], ends[0]];
  }
}
