import { isSameScene, partsOf, type Scene } from '../../formats/lesson-scenes';
import { changesBetween } from '../../labs/shared/field-names';
import { t } from '../../text/t';
import { findListing } from '../screens';
import { screenCalled } from './scenes';

const MOST_NAMED = 6;

/** The screen and its view, such as "Network · Prices". */
export function placeOf(scene: Scene): string {
  const { screen, input, grid } = partsOf(scene);
  const { views } = screenCalled(screen);
  const view = views.find(({ id }) => id === input.view) ?? views[0];
  return [findListing(screen)?.title, view.label, grid && t('My grid')].filter(Boolean).join(' · ');
}

/** What differs between two complete scenes, a line for each setting. */
export function changesInWords(from: Scene, to: Scene): string[] {
  const [before, after] = [partsOf(from), partsOf(to)];
  const move = placeOf(from) === placeOf(to) ? [] : [t('Goes to {place}', { place: placeOf(to) })];
  if (before.screen !== after.screen) return move;
  const names = screenCalled(after.screen).fieldNames(after.input as { view: string });
  const settings = changesBetween({ ...before.input, view: null }, { ...after.input, view: null }, names).map(
    ({ label, values }) =>
      values
        ? t('{label}: from {before} to {after}', { label, before: values[0], after: values[1] })
        : t('{label}: changed', { label }),
  );
  const samePin = isSameScene({ pinned: before.pinned }, { pinned: after.pinned });
  const pin = samePin ? [] : [after.pinned ? t('A result is pinned') : t('The pin is taken away')];
  const all = [...move, ...pin, ...settings];
  return all.length > MOST_NAMED ? [...all.slice(0, MOST_NAMED - 1), t('and more')] : all;
}
