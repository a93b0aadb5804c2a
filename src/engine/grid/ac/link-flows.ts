import type { AcGrid } from './admittance';
import type { Newton } from './newton';

const BALANCED_PU = 1e-9;
const MAX_ROUNDS = 100;

/** A link that brings an island without a generator whatever it needs, and the MW that arrive for each MW of its flow. */
interface Feeder {
  link: number;
  reference: number;
  arrivingMw: number;
}

/** The farthest from a generator first. */
function feedersOf({ network, island, links, referenceOf, busOf }: AcGrid): Feeder[] {
  const supplied = new Set(island.generators.map((at) => referenceOf[busOf(network.generators[at].bus)]));
  const feeders: Feeder[] = [];
  for (let before = -1; before < feeders.length;) {
    before = feeders.length;
    links.forEach(({ from, to, lossShare }, link) => {
      const [near, far] = [referenceOf[busOf(from)], referenceOf[busOf(to)]];
      if (supplied.has(near) === supplied.has(far)) return;
      const feeder = supplied.has(near)
        ? { link, reference: far, arrivingMw: 1 - lossShare }
        : { link, reference: near, arrivingMw: -1 };
      feeders.push(feeder);
      supplied.add(feeder.reference);
    });
  }
  return feeders.reverse();
}

/** The DC links in a power flow. Each keeps to its schedule, unless an island has nothing else to take up its balance. */
export class LinkFlows {
  /** For each of the grid's links. */
  readonly mw: number[];
  private readonly newton: Newton;
  private readonly feeders: Feeder[];

  /** Adds the links to the injections. */
  constructor(newton: Newton) {
    const { links } = newton.grid;
    this.newton = newton;
    this.mw = links.map(() => 0);
    this.feeders = links.length > 0 ? feedersOf(newton.grid) : [];
    links.forEach(({ scheduledMw }, link) => this.raise(link, scheduledMw));
  }

  /** From a solved power flow to one in which each fed island balances. False if there is none. */
  balance(): boolean {
    const { flows, injection, grid } = this.newton;
    const lackingPu = (bus: number): number => flows.busPower[2 * bus] - injection[2 * bus];
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (this.feeders.every(({ reference }) => Math.abs(lackingPu(reference)) < BALANCED_PU)) return true;
      for (const { link, reference, arrivingMw } of this.feeders)
        this.raise(link, (lackingPu(reference) * grid.network.baseMva) / arrivingMw);
      if (!this.newton.solve()) return false;
    }
    return false;
  }

  private raise(link: number, mw: number): void {
    const { injection, grid } = this.newton;
    const { from, to, lossShare } = grid.links[link];
    this.mw[link] += mw;
    injection[2 * grid.busOf(from)] -= mw / grid.network.baseMva;
    injection[2 * grid.busOf(to)] += ((1 - lossShare) * mw) / grid.network.baseMva;
  }
}
