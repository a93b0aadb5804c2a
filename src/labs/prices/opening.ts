import { useEffect } from 'react';
import { create } from 'zustand';
import { FailureError } from '../../engine/failure';
import { saysForecast } from '../../formats/series/column-names';
import type { OpenedSeries } from '../../formats/series/read-series';
import { readingSchema, type Reading } from '../../formats/series/reading';
import type { StoredSeries } from '../../formats/series/stored-series';
import type { UserFile } from '../../formats/user-file';
import type { Forecast } from '../../studies/prices/forecast.study';
import { fileTitle } from '../../studies/prices/names';
import { headerOf } from '../../studies/prices/released-names';
import { explainError } from '../../text/explain';
import { t } from '../../text/t';
import { notify } from '../../ui/notices';
import { runStudy } from '../../workers/run-study';
import { keepOpening, keptOpening, type KeptOpening } from './kept-files';
import { FOR_A_NEW_SERIES, store, type PricesState } from './store';

/** Files, and the user's corrections to how they are read. */
interface Request {
  files: UserFile[];
  reading: Reading;
  /** The series that an earlier reading of these files gave. */
  replaces: StoredSeries | null;
  /** They replace those of the screen once the series is ready. */
  settings: Partial<PricesState>;
}

export type Opening = Request & OpenedSeries;

/** An experiment stores only the series. With the files that it came from, it can be read another way. */
const openings = new WeakMap<StoredSeries, Opening | null>();

/** `asking` waits for the user's answer; until then the work on the screen is untouched. */
export const useOpening = create<{ asking: Opening | null; busy: boolean }>(() => ({
  asking: null,
  busy: false,
}));

function attach(series: StoredSeries, kept: KeptOpening | null): void {
  openings.set(series, kept && { ...kept, series, replaces: series, settings: FOR_A_NEW_SERIES });
  useOpening.setState({});
}

/** Undefined while the browser's storage is searched, and null if the files are not there. */
export function useOpeningOf(series: StoredSeries | null): Opening | null | undefined {
  useEffect(() => {
    if (series && !openings.has(series))
      void keptOpening(series).then((kept) => openings.has(series) || attach(series, kept));
  }, [series]);
  return useOpening(() => series && openings.get(series));
}

/** For a change after which the store holds a copy of the series that it had. */
export function keepingOpening(change: () => void): void {
  const before = store.get().file;
  change();
  const [after, opening] = [store.get().file, before && openings.get(before)];
  if (after && opening) attach(after, opening);
}

function show(opening: Opening): void {
  const { series, replaces, settings } = opening;
  const fields = { ...settings, source: 'file' as const, file: series };
  // Another experiment may have been opened during the reading, and its series is not the one to replace.
  if (replaces && replaces === store.get().file) store.set(fields);
  else
    store.openFile(
      { ...store.get(), ...fields },
      fileTitle({ ...series, name: series.name.replace(/(?<=.)\.\w+$/, '') }),
    );
  const stored = store.get().file;
  if (!stored || stored === replaces) return;
  attach(stored, opening);
  void keepOpening(stored, opening);
}

let newest: AbortController | null = null;

async function read({ files, reading, replaces, settings }: Request): Promise<void> {
  newest?.abort();
  const { signal } = (newest = new AbortController());
  useOpening.setState({ busy: true });
  const outcome = await runStudy('read-table', { files, reading }, { signal });
  if (!outcome || signal.aborted) return;
  useOpening.setState({ busy: false });
  if (!outcome.ok) throw new FailureError(outcome.failure.kind, outcome.failure.reason);

  const opening = { ...outcome.result, files, reading, replaces, settings };
  const isSettled = opening.questions.length === 0;
  useOpening.setState({ asking: isSettled ? null : opening });
  if (isSettled) show(opening);
}

/** Opens the files as a new experiment, once any questions about them are answered. */
export function openFiles(files: UserFile[]): Promise<void> {
  const settings = { ...FOR_A_NEW_SERIES, view: 'series', noisePercent: 0 } as const;
  return read({ files, reading: readingSchema.parse({}), replaces: null, settings });
}

export function notifyRefusal(error: unknown): void {
  notify('problem', t('{cause} Your work is unchanged.', { cause: explainError(error) }));
}

export function readAgain(opening: Opening, correction: Partial<Reading>): void {
  read({ ...opening, reading: { ...opening.reading, ...correction } }).catch(notifyRefusal);
}

/** Stores one more column of the files for the forecast, in place of any that it does not use. */
export function addInput(opening: Opening, columns: Forecast['columns'], name: string): void {
  const used = columns.filter((column) => column.used);
  const inputs = [...used.map((column) => headerOf(column.name)), name];
  const knownAhead = inputs.filter((input, at) => used[at]?.knownAhead ?? saysForecast(input));
  readAgain({ ...opening, settings: { inputs, knownAhead } }, { inputs });
}

export function cancelOpening(): void {
  newest?.abort();
  useOpening.setState({ asking: null, busy: false });
}
