import { DAY_MS, MINUTE_MS, timeAt } from '../../engine/series/time-series';
import { clockArtefact, clockChangesAmong, type Spell } from './clock-changes';
import { formatTime } from './date-cells';
import { stepAt, type Stretch } from './steps';
import type { Flaw } from './stored-series';
import { valuedTimes, type TimedValues, type TimeSlots } from './time-slots';

/** Something wrong at `count` times, from one on. */
interface Fault {
  kind: Flaw['kind'];
  fromMs: number;
  count: number;
}

type CountedSpell = Spell & { count: number };

/** Mends the values in place. */
export function repairArtefacts(values: Float64Array, slots: TimeSlots): Fault[] {
  const faults: Fault[] = [];
  for (let at = 1; slots.stepMinutes === 60 && at + 1 < values.length; at++) {
    const kind = clockArtefact(timeAt(slots, at), values[at - 1], values[at], values[at + 1]);
    if (!kind) continue;
    values[at] = kind === 'zero' ? NaN : values[at] / 2;
    faults.push({ kind, fromMs: timeAt(slots, at), count: 1 });
  }
  return faults;
}

function missingSpells(values: Float64Array, slots: TimeSlots): CountedSpell[] {
  const spells: CountedSpell[] = [];
  for (let start = 0, end = 0; start < values.length; start = ++end) {
    while (Number.isNaN(values[end])) end++;
    const count = end - start;
    if (count > 0)
      spells.push({
        season: 'forward',
        fromMs: timeAt(slots, start),
        lengthMs: count * slots.stepMinutes * MINUTE_MS,
        count,
      });
  }
  return spells;
}

function repeatedSpells(sorted: Float64Array, stretches: Stretch[]): CountedSpell[] {
  const spells: CountedSpell[] = [];
  sorted.forEach((time, at) => {
    if (time !== sorted[at - 1]) return;
    const last = spells.at(-1);
    const spell =
      last && time <= last.fromMs + last.lengthMs
        ? last
        : { season: 'back' as const, fromMs: time, lengthMs: 0, count: 0 };
    if (spell !== last) spells.push(spell);
    spell.lengthMs = time + stepAt(stretches, time) - spell.fromMs;
    spell.count++;
  });
  return spells;
}

function unevenTimes(sorted: Float64Array, stretches: Stretch[], slots: TimeSlots): Fault[] {
  const stepMs = slots.stepMinutes * MINUTE_MS;
  if (stepMs >= DAY_MS) return [];
  const fault: Fault = { kind: 'uneven', fromMs: Infinity, count: 0 };
  sorted.forEach((time, at) => {
    const gridMs = stretches.length > 1 ? Math.min(stepMs, stepAt(stretches, time)) : stepMs;
    if (time === sorted[at - 1] || !((time - slots.startMs) % gridMs > 0)) return;
    fault.fromMs = Math.min(fault.fromMs, time);
    fault.count++;
  });
  return fault.count > 0 ? [fault] : [];
}

function stepChange([first, second, ...more]: Stretch[], { stepMinutes }: TimeSlots): Flaw[] {
  if (!second) return [];
  const minutes = { from: first.stepMs / MINUTE_MS, to: second.stepMs / MINUTE_MS, used: stepMinutes };
  return [{ kind: 'step-change', count: 1 + more.length, first: formatTime(second.fromMs), minutes }];
}

/** Counts what had to be repaired to put `timed` in its slots as `values`, and mends what a clock change left in those. */
export function timeFlaws(
  timed: TimedValues & { isUtc: boolean },
  stretches: Stretch[],
  slots: TimeSlots,
  values: Float64Array,
): Flaw[] {
  const sorted = valuedTimes(timed).sort();
  const spells = [...missingSpells(values, slots), ...repeatedSpells(sorted, stretches)];
  const span: [number, number] = [slots.startMs, timeAt(slots, slots.count - 1)];
  const changes = clockChangesAmong(timed.isUtc ? [] : spells, span, slots.stepMinutes * MINUTE_MS);
  const kindOf = (spell: CountedSpell): Flaw['kind'] => {
    const kind = spell.season === 'forward' ? 'gap' : 'repeat';
    return changes.has(spell) ? `clock-${kind}` : kind;
  };
  const flaws = new Map<Flaw['kind'], Flaw>();
  for (const { kind, fromMs, count } of [
    ...spells.map((spell) => ({ ...spell, kind: kindOf(spell) })),
    ...unevenTimes(sorted, stretches, slots),
    ...(timed.isUtc ? [] : repairArtefacts(values, slots)),
  ]) {
    const flaw = flaws.get(kind) ?? { kind, count: 0, first: formatTime(fromMs) };
    flaws.set(kind, { ...flaw, count: flaw.count + count });
  }
  return [...stepChange(stretches, slots), ...flaws.values()];
}
