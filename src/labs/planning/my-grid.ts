import type { Network } from '../../engine/grid/network';
import { carryOver, withEdits } from '../../engine/planning/carry-over';
import { THREE_LEVELS } from '../../examples/planning.examples';
import { formatNumber } from '../../formats/numbers';
import { comfortableSearch, fitsOneSearch, MAX_CORRIDORS } from '../../studies/planning/inputs';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import { resultOf } from '../../workers/run-study';
import type { GridFollower } from '../shared/screen';
import { mixOf, stateSchema, type PlanningState } from './state';

/** The planning problem of a bare network. With a `state` from an earlier proposal, the user's changes to it stay. */
async function adapt(state: PlanningState, grid: Network, first: boolean): Promise<PlanningState> {
  const { network, corridors, growth, limitsAdded } = await resultOf('expansion-proposal', {
    network: grid,
    levels: THREE_LEVELS,
  });
  const search = comfortableSearch({ network, levels: THREE_LEVELS });
  const settings = { growth, ...search };
  if (first || !state.proposed) {
    const proposed = { corridors, limitsAdded, ...settings };
    return stateSchema.parse({
      view: state.view,
      ...mixOf(state),
      network,
      corridors,
      levels: THREE_LEVELS,
      ...settings,
      proposed,
    });
  }
  const { proposed, ...carried } = carryOver(
    { ...state, proposed: state.proposed.corridors },
    network,
    corridors,
    MAX_CORRIDORS,
  );
  const next = {
    ...state,
    ...carried,
    ...withEdits<typeof settings>(settings, state, state.proposed),
    network,
    proposed: { corridors: proposed, limitsAdded, ...settings },
  };
  return fitsOneSearch(next) ? next : { ...next, ...search };
}

function additions({ proposed }: PlanningState): string {
  if (!proposed) return '';
  const { corridors, growth, limitsAdded } = proposed;
  const counts = { corridors: corridors.length, levels: THREE_LEVELS.length, limits: limitsAdded };
  return sentences(
    limitsAdded > 0
      ? t(
          'Added {corridors, plural, one {# candidate corridor} other {# candidate corridors}}, {levels} load levels and {limits, plural, one {a limit for the line that had none} other {limits for # lines that had none}}.',
          counts,
        )
      : t(
          'Added {corridors, plural, one {# candidate corridor} other {# candidate corridors}} and {levels} load levels.',
          counts,
        ),
    growth > 1 &&
      t('Proposed {growth} times today’s load and generation, so that building pays.', {
        growth: formatNumber(growth),
      }),
  );
}

export const myGrid = { adapt, additions } satisfies GridFollower<PlanningState>;
