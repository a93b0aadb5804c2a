import { bisector } from 'd3-array';

export const YEAR_HOURS = 8760;

/** Hours over which the load falls evenly from one level to another. */
export interface Stretch {
  hours: number;
  highMw: number;
  lowMw: number;
}

interface Corner {
  hours: number;
  mw: number;
}

/** Narrower than this, a stretch counts as level. */
const LEVEL_MW = 1e-6;
const byHours = bisector((corner: Corner) => corner.hours);

/** For how many hours of the year the load is above each level. It is exact: straight between its corners. */
export class DurationCurve {
  /** From the peak down. */
  readonly corners: Corner[] = [];

  constructor(stretches: Stretch[]) {
    const events = stretches
      .flatMap(({ hours, highMw, lowMw }) => {
        if (highMw - lowMw < LEVEL_MW) return [{ mw: highMw, hours, hoursPerMw: 0 }];
        const hoursPerMw = hours / (highMw - lowMw);
        return [
          { mw: highMw, hours: 0, hoursPerMw },
          { mw: lowMw, hours: 0, hoursPerMw: -hoursPerMw },
        ];
      })
      .sort((one, other) => other.mw - one.mw);
    let [hours, hoursPerMw, mw] = [0, 0, events[0].mw];
    this.corners.push({ hours, mw });
    for (const event of events) {
      if (event.mw < mw) {
        hours += Math.max(0, hoursPerMw) * (mw - event.mw);
        mw = event.mw;
        this.corners.push({ hours, mw });
      }
      if (event.hours > 0) this.corners.push({ hours: (hours += event.hours), mw });
      hoursPerMw += event.hoursPerMw;
    }
  }

  /** The load that is passed for this many hours. */
  mwAt(hours: number): number {
    const { corners } = this;
    const next = byHours.left(corners, hours);
    if (next === 0 || next === corners.length) return corners[Math.min(next, corners.length - 1)].mw;
    const [from, to] = [corners[next - 1], corners[next]];
    return from.mw + ((to.mw - from.mw) * (hours - from.hours)) / (to.hours - from.hours);
  }

  /** For how long the load is above a level, and the energy above it. */
  above(levelMw: number): { hours: number; mwh: number } {
    const { corners } = this;
    let [hours, mwh] = [0, 0];
    for (let at = 1; at < corners.length && corners[at - 1].mw > levelMw; at++) {
      const [from, to] = [corners[at - 1], corners[at]];
      const share = to.mw >= levelMw ? 1 : (from.mw - levelMw) / (from.mw - to.mw);
      const span = share * (to.hours - from.hours);
      hours += span;
      mwh += (span * (from.mw + Math.max(to.mw, levelMw) - 2 * levelMw)) / 2;
    }
    return { hours, mwh };
  }
}
