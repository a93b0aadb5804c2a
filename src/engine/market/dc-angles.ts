import { firstJoined } from '../grid/components';
import type { Topology } from '../grid/islands';
import type { Programme, Term } from '../numerics/programme';

/** A solver takes a much smaller coefficient for zero, and the branch for an open one. */
const WEAK_SUSCEPTANCE_PU = 1e-6;

/**
 * The angle variables of the DC network, with θ = 0 at each island's reference bus. A part of an island that hangs on
 * branches of enormous reactance lies at an enormous angle. That angle is one variable, scaled to those branches, and
 * the part's buses are measured from it.
 */
export class DcAngles {
  /** For each bus, or −1. */
  readonly variables: number[];
  /** For each bus of such a part: its angle gains coefficient·variable. */
  private readonly offsets = new Map<number, Term>();

  constructor(programme: Programme, topology: Topology, susceptance: number[]) {
    const { islands, islandOf, branchFrom, branchTo } = topology;
    const isWeak = (branch: number): boolean =>
      branchFrom[branch] >= 0 && Math.abs(susceptance[branch]) < WEAK_SUSCEPTANCE_PU;
    const strongFrom = branchFrom.map((from, branch) => (isWeak(branch) ? -1 : from));
    const partOf = firstJoined(islandOf.length, strongFrom, branchTo);
    const strongestTie = new Map<number, number>();
    branchFrom.forEach((from, branch) => {
      if (!isWeak(branch) || partOf[from] === partOf[branchTo[branch]]) return;
      for (const part of [partOf[from], partOf[branchTo[branch]]])
        strongestTie.set(part, Math.max(strongestTie.get(part) ?? 0, Math.abs(susceptance[branch])));
    });
    for (const { reference } of islands) strongestTie.delete(partOf[reference]);

    this.variables = Array.from(islandOf, (island, bus) => {
      if (island < 0) return -1;
      const reach = islands[island].reference === bus || strongestTie.has(bus) ? 0 : Infinity;
      return programme.addVariable({ lower: 0 - reach, upper: reach });
    });
    for (const [part, tie] of strongestTie)
      this.offsets.set(part, [programme.addVariable({ lower: -Infinity }), 1 / tie]);
    partOf.forEach((part, bus) => {
      const offset = this.offsets.get(part);
      if (offset) this.offsets.set(bus, offset);
    });
  }

  /** factor·(θ_from − θ_to) */
  across(from: number, to: number, factor: number): Term[] {
    const terms: Term[] = [
      [this.variables[from], factor],
      [this.variables[to], -factor],
    ];
    const [near, far] = [this.offsets.get(from), this.offsets.get(to)];
    if (near && near !== far) terms.push([near[0], factor * near[1]]);
    if (far && near !== far) terms.push([far[0], -factor * far[1]]);
    return terms;
  }

  at(bus: number, values: Float64Array): number {
    const offset = this.offsets.get(bus);
    return values[this.variables[bus]] + (offset ? offset[1] * values[offset[0]] : 0);
  }

  /** θ_from − θ_to */
  between(from: number, to: number, values: Float64Array): number {
    return this.offsets.size === 0 || this.offsets.get(from) === this.offsets.get(to)
      ? values[this.variables[from]] - values[this.variables[to]]
      : this.at(from, values) - this.at(to, values);
  }
}
