import { range } from 'd3-array';
import type { Genes, Member, SearchSpace } from './genetic-search';

/** A gain below this share of the cost is the solver's rounding. */
const LEAST_GAIN = 1e-9;

function stepped(genes: Genes, at: number, step: number): Genes {
  return genes.with(at, genes[at] + step);
}

/** One item fewer, one more, and one moved: the likeliest gains first. */
function* neighbours(genes: Genes, most: number[]): Generator<Genes, void, void> {
  const used = range(genes.length).filter((at) => genes[at] > 0);
  const open = range(genes.length).filter((at) => genes[at] < most[at]);
  for (const at of used) yield stepped(genes, at, -1);
  for (const at of open) yield stepped(genes, at, 1);
  for (const from of used)
    for (const to of open) if (to !== from) yield stepped(stepped(genes, from, -1), to, 1);
}

/** Takes the first better neighbour until there is none, or `budget` plans have been tried. */
export function* descend(
  { most, costOf }: SearchSpace,
  start: Member,
  budget: number,
): Generator<undefined, Member, void> {
  let best = start;
  let tries = 0;
  for (let from: Member | null = null; from !== best;) {
    from = best;
    const ceiling = from.cost - LEAST_GAIN * Math.abs(from.cost);
    for (const genes of neighbours(from.genes, most)) {
      if (tries++ >= budget) return best;
      const cost = yield* costOf(genes, ceiling);
      if (cost >= ceiling) continue;
      best = { genes, cost };
      break;
    }
  }
  return best;
}
