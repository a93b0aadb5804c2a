import { shareAt, type ProfileName } from '../../../engine/market/day/market';
import { tidy } from '../../../formats/numbers';
import { explainError } from '../../../text/explain';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { notify } from '../../../ui/notices';
import { store, type DayState } from '../store';
import type { ReadProfile } from './read-profile';

/** One for each hour, with a profile of 24 repeated. */
export function percentsOf(
  { profiles, hours }: Pick<DayState, 'profiles' | 'hours'>,
  name: ProfileName,
): number[] {
  return Array.from({ length: hours }, (_, at) => tidy(100 * shareAt(profiles[name], at)));
}

/** A profile that repeats from day to day stops doing so. */
export function setPercent(draft: DayState, name: ProfileName, at: number, percent: number): void {
  const { profiles, hours } = draft;
  if (profiles[name].length < hours)
    profiles[name] = Array.from({ length: hours }, (_, hour) => shareAt(profiles[name], hour));
  profiles[name][at] = tidy(percent / 100);
}

/** Takes all of what `read` gives, or says why not and changes nothing. Returns which. */
export function takeProfiles(read: () => [ProfileName, ReadProfile][]): boolean {
  try {
    const taken = read();
    store.update((draft) => taken.forEach(([name, { shares }]) => (draft.profiles[name] = shares)));
    notify('info', sentences(...new Set(taken.map(([, { note }]) => note))));
    return true;
  } catch (error) {
    notify('problem', t('{cause} Nothing was changed.', { cause: explainError(error) }));
    return false;
  }
}
