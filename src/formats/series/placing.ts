import { sum } from 'd3-array';
import { badInput } from '../../engine/failure';
import { summarise } from '../../engine/series/prepare';
import { MINUTE_MS } from '../../engine/series/time-series';
import { formatTime } from './date-cells';
import type { ReadValues } from './frame';
import type { JoinedColumn } from './join';
import { MAX_STEPS, packValues, type Flaw, type StoredSeries } from './stored-series';
import { repairArtefacts, timeFlaws } from './time-flaws';
import { inSlots, paceOf, slotsFor, type TimedValues } from './time-slots';

export type ReadColumn = JoinedColumn & TimedValues & { parts: ReadValues[]; isUtc: boolean };

function endToEnd(parts: Float64Array[]): Float64Array {
  if (parts.length === 1) return parts[0];
  const whole = new Float64Array(sum(parts, ({ length }) => length));
  parts.reduce((start, part) => (whole.set(part, start), start + part.length), 0);
  return whole;
}

export function readColumn(column: JoinedColumn): ReadColumn {
  const parts = column.pieces.map((piece) => piece.column.read());
  return {
    ...column,
    parts,
    timesMs: endToEnd(column.pieces.map(({ frame }) => frame.timesMs ?? new Float64Array())),
    values: endToEnd(parts.map(({ values }) => values)),
    isUtc: column.pieces.every(({ frame }) => frame.timing?.isUtc),
  };
}

/** Those of all the files, with one entry for each kind. */
function cellFlaws({ parts, pieces }: ReadColumn): Flaw[] {
  const flaws = new Map<Flaw['kind'], Flaw>();
  for (const flaw of [
    ...parts.flatMap((part) => part.flaws),
    ...pieces.flatMap(({ frame }) => frame.flaws),
  ]) {
    const earlier = flaws.get(flaw.kind);
    flaws.set(flaw.kind, earlier ? { ...earlier, count: earlier.count + flaw.count } : flaw);
  }
  return [...flaws.values()];
}

interface Placed extends Pick<StoredSeries, 'start' | 'stepMinutes' | 'columns' | 'flaws'> {
  /** In minutes, where the step changes within the series. */
  stepChoices: number[];
}

/** Puts the first column on even steps, and the others beside it. */
export function placed(columns: ReadColumn[], stepMinutes: number | null): Placed {
  const [chosen] = columns;
  const stored = (valuesOf: (column: ReadColumn) => Float64Array): StoredSeries['columns'] =>
    columns.map((column) => ({
      name: column.name,
      number: column.number,
      present: summarise(column.values),
      values: packValues(valuesOf(column)),
    }));
  if (chosen.timesMs.length === 0) {
    const count = chosen.values.length;
    if (count > MAX_STEPS) throw badInput({ code: 'table-too-many-values', limit: MAX_STEPS });
    const gaps = count - summarise(chosen.values).count;
    const gap: Flaw = { kind: 'gap', count: gaps, first: { row: chosen.values.findIndex(Number.isNaN) + 1 } };
    const flaws = [...(gaps > 0 ? [gap] : []), ...cellFlaws(chosen)];
    return { start: null, stepMinutes, columns: stored(({ values }) => values), flaws, stepChoices: [] };
  }
  const pace = paceOf(chosen);
  const slots = slotsFor(pace, stepMinutes);
  const values = inSlots(chosen, pace.stretches, slots);
  const flaws = [...timeFlaws(chosen, pace.stretches, slots, values), ...cellFlaws(chosen)];
  const alongside = (other: ReadColumn): Float64Array => {
    const beside = inSlots(other, paceOf(other).stretches, slots);
    if (!other.isUtc) repairArtefacts(beside, slots);
    return beside;
  };
  const steps = new Set([slots.stepMinutes, ...pace.stretches.map(({ stepMs }) => stepMs / MINUTE_MS)]);
  return {
    start: formatTime(slots.startMs),
    stepMinutes: slots.stepMinutes,
    columns: stored((column) => (column === chosen ? values : alongside(column))),
    flaws,
    stepChoices: pace.stretches.length > 1 ? [...steps].sort((a, b) => a - b) : [],
  };
}
