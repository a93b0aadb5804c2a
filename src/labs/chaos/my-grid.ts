import { extent } from 'd3-array';
import { shallow } from 'zustand/shallow';
import { ASSUMED_COST, offeredCostAt } from '../../engine/dynamics/first-game';
import type { GridGame } from '../../engine/dynamics/game-on-grid';
import type { Network } from '../../engine/grid/network';
import { parseWith } from '../../formats/parse-with';
import { gridGameInput, marketSchema } from '../../studies/chaos/inputs';
import { LIMITS } from '../../studies/chaos/parameters';
import { usualChoices } from '../../studies/chaos/usual-choices';
import { busesNamed } from '../../text/grid-words';
import { sentences } from '../../text/lists';
import { inPercent, inPrice } from '../../text/quantities';
import { t } from '../../text/t';
import { resultOf } from '../../workers/run-study';
import type { GridFollower } from '../shared/screen';
import { dropLostChoices, NO_ZOOMS, proposedAxes, usualAxes } from './choices';
import { coarseCeiling } from './scales';
import type { ChaosState } from './state';

/** The example's rules and limits were chosen for a market of another size, so none of them comes along. */
function opened(state: ChaosState, { busiestLine, proposal, ...game }: GridGame): ChaosState {
  const market = parseWith(marketSchema, game);
  const [smallest = 0, largest = 0] = extent(game.firms, ({ start }) => start);
  const limits = {
    minOutput: Math.min(market.minOutput, coarseCeiling(smallest / 20)),
    maxOutput: Math.min(LIMITS.output[1], Math.max(market.maxOutput, coarseCeiling(2 * largest))),
  };
  return {
    ...state,
    ...market,
    ...limits,
    ...proposedAxes(proposal),
    proposal,
    ...NO_ZOOMS,
    ...(state.equations !== null && { plotted: usualChoices(market).plotted, typed: null }),
    line: busiestLine,
  };
}

function followed(state: ChaosState, { busiestLine, ...game }: GridGame): ChaosState {
  const [before, after] = [usualAxes(state), proposedAxes(game.proposal)];
  const ownMap = !shallow(state.map.x, before.map.x) || !shallow(state.map.y, before.map.y);
  return {
    ...state,
    ...game,
    sweep: shallow(state.sweep, before.sweep) ? after.sweep : state.sweep,
    map: ownMap ? state.map : after.map,
    line: state.line < game.network.branches.length ? state.line : busiestLine,
  };
}

async function adapt(state: ChaosState, grid: Network, first: boolean): Promise<ChaosState> {
  const { firms, demands, proposal, holdOutputs, minOutput, maxOutput } = state;
  const limits = { holdOutputs, minOutput, maxOutput };
  const earlier = proposal && !first ? { firms, demands, limits, proposal } : null;
  // Checked here too, so that a grid of thousands of buses is refused before it is copied to a worker.
  const game = await resultOf('grid-game', parseWith(gridGameInput, { grid, earlier }));
  const next = earlier ? followed(state, game) : opened(state, game);
  dropLostChoices(next);
  return next;
}

function additions({ network, firms, proposal }: ChaosState, grid: Network): string {
  if (!network || !proposal) return '';
  const { rivalBus, loadShare } = proposal;
  const playing = new Set(network.buses.flatMap(({ id, inService }) => (inService ? [id] : [])));
  const cutOff = grid.buses.flatMap(({ id, inService }) => (inService && !playing.has(id) ? [id] : []));
  const sites = [...new Set(firms.map(({ bus }) => bus))];
  const unpriced = sites.filter(
    (site) =>
      offeredCostAt(grid, site) === null &&
      firms.some(({ bus, cost }) => bus === site && cost === ASSUMED_COST),
  );
  return sentences(
    rivalBus !== null && sites.includes(rivalBus)
      ? t('A rival firm is added at bus {bus}.', { bus: rivalBus })
      : t('Firms play at {buses}.', { buses: busesNamed(sites) }),
    unpriced.length > 0 &&
      t('With no offer at {buses}, a cost of {cost} is assumed.', {
        buses: busesNamed(unpriced),
        cost: inPrice(ASSUMED_COST),
      }),
    loadShare < 1
      ? t('Loads respond to price, scaled to {share} to suit the lines.', { share: inPercent(loadShare, 1) })
      : t('Loads respond to price.'),
    t('Capacities are ignored.'),
    cutOff.length > 0 && t('Cut off, and left out: {buses}.', { buses: busesNamed(cutOff) }),
  );
}

export const myGrid: GridFollower<ChaosState> = { adapt, additions };
