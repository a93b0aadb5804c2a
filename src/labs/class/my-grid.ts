import { firmCount, type PoolSetup, type Setup } from '../../engine/class/setup';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import { resultOf } from '../../workers/run-study';
import type { GridFollower } from '../shared/screen';
import type { ClassState } from './store';

/** The teacher's own settings outlast an edit of the grid, and so do the plants' owners while the plants are the same. */
function carriedOver(old: Setup, fresh: PoolSetup): PoolSetup {
  if (old.kind !== 'pool') return fresh;
  const namesIn = ({ plants }: PoolSetup): string => JSON.stringify(plants.map(({ name }) => name));
  const plants =
    namesIn(old) === namesIn(fresh)
      ? fresh.plants.map((plant, at) => ({ ...plant, firm: old.plants[at].firm }))
      : fresh.plants;
  const priceCap = plants.some(({ cost }) => cost > old.terms.priceCap)
    ? fresh.terms.priceCap
    : old.terms.priceCap;
  return { ...old, grid: fresh.grid, plants, terms: { ...old.terms, priceCap, lineLimits: [] } };
}

export const myGrid: GridFollower<ClassState> = {
  async adapt(state, network, first) {
    const fresh = await resultOf('class-proposal', { network });
    if (!first) return { ...state, setup: carriedOver(state.setup, fresh) };
    return { ...state, setup: fresh, practice: [], hand: [], draft: null, typed: {}, showing: {} };
  },
  additions: ({ setup }, { demands }) =>
    sentences(
      t(
        'The generators are dealt to {firms} firms. Each can run from zero to full output, at its mean cost.',
        {
          firms: firmCount(setup),
        },
      ),
      demands.some(({ inService }) => inService) && t('A flexible load is fixed at what it takes at cost.'),
    ),
};
