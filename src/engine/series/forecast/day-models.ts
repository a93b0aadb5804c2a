import { range } from 'd3-array';
import type { DayState } from './day-states';
import { average } from './price-scale';
import { ReadOut } from './read-out';

/** Works in corrections to a day's first guess. A correction that cannot be known is NaN. */
export interface DayModel {
  predict(state: DayState): number[];
  learn(state: DayState, corrections: number[], weights: number[]): void;
}

interface RefittedModel extends DayModel {
  refit(): Generator<void, void>;
}

const HOUR_PENALTY = 0.5;
const DAY_PENALTY = 3;
const LOCAL_PENALTY = 5;
/** How much an hour's read-out learns from each of the other hours. */
const SHARED_WEIGHT = 0.01;
const NEIGHBOUR_DAYS = 60;
const HOURS_TOGETHER = 6;

/** A read-out for each hour. An example's weight halves every `halfLifeDays`. */
export function hourByHour({ hours }: DayState, halfLifeDays: number): RefittedModel {
  const blank = (): ReadOut => new ReadOut(hours[0].length);
  const own = hours.map(blank);
  const fitted = hours.map(blank);
  let weightNow = 1;
  return {
    predict: (state) => state.hours.map((hourState, hour) => fitted[hour].predict(hourState)),
    learn(state, corrections, weights) {
      // Raising the new weights is cheaper than fading all the old sums every day.
      weightNow *= 2 ** (1 / halfLifeDays);
      corrections.forEach((correction, hour) => {
        if (!Number.isNaN(correction))
          own[hour].learn(state.hours[hour], [correction], weightNow * weights[hour]);
      });
    },
    *refit() {
      const all = blank();
      for (const readOut of own) {
        readOut.fade(1 / weightNow);
        all.absorb(readOut, SHARED_WEIGHT);
      }
      weightNow = 1;
      for (const [hour, readOut] of fitted.entries()) {
        readOut.fade(0);
        readOut.absorb(own[hour], 1);
        readOut.absorb(all, 1);
        readOut.fit(HOUR_PENALTY);
        yield;
      }
    },
  };
}

/** One read-out from the whole day's state to all its hours. */
export function wholeDay({ whole, hours }: DayState, halfLifeDays: number): RefittedModel {
  const readOut = new ReadOut(whole.length, hours.length);
  return {
    predict: (state) => hours.map((_, hour) => readOut.predict(state.whole, hour)),
    learn(state, corrections, weights) {
      readOut.fade(2 ** (-1 / halfLifeDays));
      if (corrections.some(Number.isNaN)) return;
      readOut.learn(state.whole, corrections, 1 / average(weights.map((weight) => 1 / weight)));
    },
    *refit() {
      readOut.fit(DAY_PENALTY);
      yield;
    },
  };
}

/** Fits fresh read-outs for each day, to the earlier days that most resemble it. */
export function similarDays(): DayModel {
  const seen: { state: DayState; corrections: number[]; weights: number[] }[] = [];
  return {
    learn: (state, corrections, weights) => void seen.push({ state, corrections, weights }),
    predict({ outline, hours }) {
      const distances = seen.map(({ state }) =>
        outline.reduce((sum, value, axis) => sum + (value - state.outline[axis]) ** 2, 0),
      );
      const nearest = range(seen.length)
        .sort((a, b) => distances[a] - distances[b])
        .slice(0, NEIGHBOUR_DAYS);
      return range(0, hours.length, HOURS_TOGETHER).flatMap((first) => {
        const block = range(first, Math.min(hours.length, first + HOURS_TOGETHER));
        const readOut = new ReadOut(hours[0].length);
        for (const { state, corrections, weights } of nearest.map((day) => seen[day]))
          for (const hour of block)
            if (!Number.isNaN(corrections[hour]))
              readOut.learn(state.hours[hour], [corrections[hour]], weights[hour]);
        readOut.fit(LOCAL_PENALTY);
        return block.map((hour) => readOut.predict(hours[hour]));
      });
    },
  };
}
