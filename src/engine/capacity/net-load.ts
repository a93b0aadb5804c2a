import { cross, range } from 'd3-array';
import { DurationCurve, YEAR_HOURS, type Stretch } from './duration-curve';

// An invented year for a place whose load peaks on winter evenings. It says only which loads the sun shines on.

const DAY_LOAD = [
  62, 58, 56, 55, 57, 63, 74, 84, 87, 86, 85, 84, 83, 82, 82, 85, 91, 98, 100, 97, 91, 83, 74, 67,
];
const SEASONS = [
  { load: 1, daylightHours: 9, noonShare: 0.55 },
  { load: 0.9, daylightHours: 12, noonShare: 0.85 },
  { load: 0.87, daylightHours: 15, noonShare: 1 },
  { load: 0.92, daylightHours: 12, noonShare: 0.75 },
];
/** Equally likely, and independent of the load and of each other. */
const WIND_SHARES = [0.02, 0.06, 0.11, 0.17, 0.24, 0.32, 0.42, 0.54, 0.7, 0.92];
const SKY_SHARES = [0.5, 1];

/** What the sun gives under a clear sky in each of the year's equal bands of load, from the highest load down. */
const SUN_BY_BAND = cross(SEASONS, range(24), ({ load, daylightHours, noonShare }, hour) => {
  const fromNoon = Math.abs(hour + 0.5 - 12) / daylightHours;
  return { load: load * DAY_LOAD[hour], sun: fromNoon < 0.5 ? noonShare * Math.cos(Math.PI * fromNoon) : 0 };
})
  .sort((one, other) => other.load - one.load)
  .map(({ sun }) => sun);

export interface YearOfLoad {
  /** Points of the load-duration curve, evenly spaced over the year, in any order. */
  loadMw: number[];
  windMw: number;
  solarMw: number;
}

export function netLoadStretches({ loadMw, windMw, solarMw }: YearOfLoad): Stretch[] {
  const points = loadMw.toSorted((one, other) => other - one);
  const [gaps, bands] = [points.length - 1, solarMw > 0 ? SUN_BY_BAND.length : 1];
  // Counted in parts so small that both the points and the bands start on whole ones.
  const edges = [
    ...new Set([...range(gaps + 1).map((at) => at * bands), ...range(bands).map((at) => at * gaps)]),
  ].sort((one, other) => one - other);
  const loadAt = (part: number): number => {
    const point = Math.min(gaps - 1, Math.floor(part / bands));
    return points[point] + (points[point + 1] - points[point]) * (part / bands - point);
  };
  const weathers = cross(windMw > 0 ? WIND_SHARES : [0], solarMw > 0 ? SKY_SHARES : [0]);
  return edges.slice(1).flatMap((end, at) => {
    const start = edges[at];
    const hours = (YEAR_HOURS * (end - start)) / (gaps * bands * weathers.length);
    return weathers.map(([wind, sky]) => {
      const freeMw = windMw * wind + solarMw * sky * SUN_BY_BAND[Math.floor(start / gaps)];
      return { hours, highMw: loadAt(start) - freeMw, lowMw: loadAt(end) - freeMw };
    });
  });
}

/** The load less wind and solar. Where it is negative, they are curtailed. */
export const netLoadCurve = (year: YearOfLoad): DurationCurve => new DurationCurve(netLoadStretches(year));
