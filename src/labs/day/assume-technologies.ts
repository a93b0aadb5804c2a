import type { Generator, Network, Technology } from '../../engine/grid/network';
import { withOwnStart } from '../../engine/grid/technologies';
import { marginalPrice } from '../../engine/market/curves';
import { typicalOf } from '../network/editing/technology-edits';

/** The price at half output, in $/MWh, below which a unit is taken for each. Above them all it is a peaker. */
const PRICED_BELOW: [Technology, number][] = [
  ['hydro', 2],
  ['nuclear', 9],
  ['coal', 28],
  ['gas', 60],
];

const isUnstated = ({ plant, offer, maxMw }: Generator): boolean =>
  !plant && offer !== null && (maxMw ?? 1) > 0;

export const unstatedCount = ({ generators }: Network): number => generators.filter(isUnstated).length;

/** Gives each unit without a technology the typical emissions, start cost and least times of one. Offers stay, as does a file's start cost. */
export function assumeTechnologies({ generators }: Network): void {
  for (const unit of generators.filter(isUnstated)) {
    const price = unit.offer ? marginalPrice(unit.offer, (unit.maxMw ?? 0) / 2) : 0;
    const [technology] = PRICED_BELOW.find(([, below]) => price < below) ?? ['peaker'];
    unit.plant = withOwnStart(typicalOf(unit, technology).plant, unit);
  }
}
