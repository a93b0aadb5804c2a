import { shallow } from 'zustand/shallow';
import type { SweepAxis } from '../../../engine/dynamics/axes';
import type { Place } from '../../../engine/dynamics/equations/mistakes';
import { textWithValues } from '../../../engine/dynamics/equations/own-map';
import { readMap } from '../../../engine/dynamics/equations/read-map';
import { toFailure } from '../../../engine/failure';
import type { UserFile } from '../../../formats/user-file';
import { mapInput, textOfMapFile } from '../../../studies/chaos/map-files';
import { parameterAt } from '../../../studies/chaos/parameters';
import { fieldsOfMap, usualChoices } from '../../../studies/chaos/usual-choices';
import { explain } from '../../../text/explain';
import { t } from '../../../text/t';
import { download, fileNameFrom } from '../../../ui/download';
import { notify } from '../../../ui/notices';
import { dropLostChoices, NO_ZOOMS } from '../choices';
import { openExample, stateWith } from '../edits';
import { LONGEST_TYPED, type ChaosState } from '../state';
import { store } from '../store';

/** The first mistake in a text, worded; null if it has none. */
export function mistakeIn(text: string): (Place & { message: string }) | null {
  try {
    readMap(text);
    return null;
  } catch (error) {
    const { reason } = toFailure(error);
    if (reason.code !== 'map-mistake') throw error;
    return { ...reason, message: explain(reason) };
  }
}

/** Sliders and axes that the user has moved stay where they are, unless the edit was to them. */
function withText(before: ChaosState, equations: string): ChaosState {
  const [was, now] = [fieldsOfMap(before.equations ?? equations), fieldsOfMap(equations)];
  for (const field of ['parameters', 'starts'] as const)
    for (const [name, value] of Object.entries(now[field]))
      if (was[field][name] === value) now[field][name] = before[field][name] ?? value;
  const after = { ...before, ...now, ...NO_ZOOMS, typed: null };

  const [old, usual] = [usualChoices(before), usualChoices(after)];
  function followed(axis: SweepAxis): SweepAxis {
    const [from, to] = parameterAt(after, axis.parameter).usual;
    return shallow(parameterAt(before, axis.parameter).usual, [from, to]) ? axis : { ...axis, from, to };
  }
  const { sweep, map } = before;
  after.sweep = shallow(sweep, old.sweep) ? usual.sweep : followed(sweep);
  after.map =
    shallow(map.x, old.map.x) && shallow(map.y, old.map.y)
      ? usual.map
      : { x: followed(map.x), y: followed(map.y) };
  dropLostChoices(after);
  return after;
}

/** A text with a mistake is kept too, while the last good one stays in use. */
export function typeEquations(text: string): void {
  const mistake = mistakeIn(text);
  if (!mistake) store.set(text === store.get().equations ? { typed: null } : withText(store.get(), text));
  else if (text.length <= LONGEST_TYPED) store.set({ typed: text });
  else notify('problem', t('That change was not made. {cause}', { cause: mistake.message }));
}

export function saveMap(): void {
  const state = store.get();
  const text = state.typed ?? textWithValues(state);
  download(fileNameFrom(readMap(state.equations ?? '').title || t('Equations'), 'map'), text);
}

export function leaveMap(): void {
  const market = { ...store.get(), equations: null, parameters: {}, starts: {} };
  openExample({ ...market, ...usualChoices(market) }, t('Cournot firms'));
}

export async function openMapFile(files: UserFile[]): Promise<void> {
  const text = textOfMapFile(files);
  const state = { ...stateWith(mapInput(text)), view: 'diagram' };
  store.openFile(state, readMap(text).title || files[0].name.replace(/\.map$/i, ''));
}
