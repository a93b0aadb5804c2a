import type { Network } from '../../engine/grid/network';
import { SIZES, sitesOf, sizesOf } from '../../engine/market/day/market';
import { parseWith } from '../../formats/parse-with';
import { sentences } from '../../text/lists';
import { inMw } from '../../text/quantities';
import { t } from '../../text/t';
import type { GridFollower } from '../shared/screen';
import { stateSchema, type DayState } from './store';

/** A size that was edited on the grid takes over from its slider. */
async function adapt(state: DayState, network: Network, first: boolean): Promise<DayState> {
  const [before, now] = [state.network, network].map(sizesOf);
  const released = SIZES.filter((size) => first || before[size] !== now[size]).map((size) => [size, null]);
  return parseWith(stateSchema, { ...state, ...Object.fromEntries(released), network });
}

function additions(state: DayState, grid: Network): string {
  const [own, sites] = [sizesOf(grid), sitesOf(grid)];
  const added = SIZES.map((size) => {
    const [mw, bus] = [state[size], sites[size]];
    if (!mw || own[size] > 0 || bus === undefined) return null;
    return t('Added {mw} of {size, select, windMw {wind} solarMw {solar} other {batteries}} at bus {bus}.', {
      size,
      mw: inMw(mw),
      bus,
    });
  });
  return sentences(t('Each load follows the load profile.'), ...added);
}

export const myGrid = {
  adapt,
  additions,
  followsHours: true,
  modelsLinks: true,
} satisfies GridFollower<DayState>;
