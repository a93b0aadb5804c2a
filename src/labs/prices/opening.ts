import { create } from 'zustand';
import { FailureError } from '../../engine/failure';
import { saysForecast } from '../../formats/series/column-names';
import type { OpenedSeries } from '../../formats/series/read-series';
import { readingSchema, type Reading } from '../../formats/series/reading';
import type { StoredSeries } from '../../formats/series/stored-series';
import type { UserFile } from '../../formats/user-file';
import type { Forecast } from '../../studies/prices/forecast.study';
import { explainError } from '../../text/explain';
import { notify } from '../../ui/notices';
import { runStudy } from '../../workers/run-study';
import { FOR_A_NEW_SERIES, store, type PricesState } from './store';

/** Files, the user's corrections, and what was made of them. */
export interface Opening extends OpenedSeries {
  files: UserFile[];
  reading: Reading;
}

/** A scenario keeps only the series. The files stay here until the page is closed, so that they can be read another way. */
const openings = new WeakMap<StoredSeries, Opening>();

export const openingOf = (series: StoredSeries): Opening | undefined => openings.get(series);

/** `asking` waits for the user's answer; until then the work on the screen is untouched. */
export const useOpening = create<{ asking: Opening | null; busy: boolean }>(() => ({
  asking: null,
  busy: false,
}));

const NEWLY_OPENED = { ...FOR_A_NEW_SERIES, view: 'series', noisePercent: 0 } as const;

let newest: AbortController | null = null;

/** `settings` replace those of the screen once the series is ready. */
async function read(
  files: UserFile[],
  reading: Reading,
  settings: Partial<PricesState> = NEWLY_OPENED,
): Promise<void> {
  newest?.abort();
  const { signal } = (newest = new AbortController());
  useOpening.setState({ busy: true });
  const outcome = await runStudy('read-table', { files, reading }, { signal });
  if (!outcome || signal.aborted) return;
  useOpening.setState({ busy: false });
  if (!outcome.ok) throw new FailureError(outcome.failure.kind, outcome.failure.reason);

  const opening = { ...outcome.result, files, reading };
  useOpening.setState({ asking: opening.questions.length > 0 ? opening : null });
  if (opening.questions.length > 0) return;
  openings.set(opening.series, opening);
  store.set({ ...settings, source: 'file', file: opening.series });
}

export function openFiles(files: UserFile[]): Promise<void> {
  return read(files, readingSchema.parse({}));
}

export function refuseFiles(error: unknown): void {
  notify('problem', `${explainError(error)} Your work is unchanged.`);
}

export function readAgain({ files, reading }: Opening, correction: Partial<Reading>): void {
  read(files, { ...reading, ...correction }).catch(refuseFiles);
}

/** Keeps one more column of the files for the forecast, in place of any that it does not use. */
export function addInput({ files, reading }: Opening, columns: Forecast['columns'], name: string): void {
  const used = columns.filter((column) => column.used);
  const inputs = [...used.map((column) => column.name), name];
  const knownAhead = inputs.filter((input, at) => used[at]?.knownAhead ?? saysForecast(input));
  read(files, { ...reading, inputs }, { inputs, knownAhead }).catch(refuseFiles);
}

export function cancelOpening(): void {
  newest?.abort();
  useOpening.setState({ asking: null, busy: false });
}
