import { mean, range, sum } from 'd3-array';

/** The chance that Student's t is further from zero than `t` (Abramowitz and Stegun, 26.7.3 and 26.7.4). */
export function studentTails(t: number, freedom: number): number {
  const angle = Math.atan(Math.abs(t) / Math.sqrt(freedom));
  const isOdd = freedom % 2 === 1;
  let [series, term] = [0, isOdd ? Math.cos(angle) : 1];
  for (let power = freedom % 2; power <= freedom - 2; power += 2) {
    series += term;
    term *= (Math.cos(angle) ** 2 * (power + 1)) / (power + 2);
  }
  const inside = Math.sin(angle) * series;
  return Math.max(0, 1 - (isOdd ? (2 / Math.PI) * (angle + inside) : inside));
}

/**
 * The two-sided p-value of Diebold and Mariano (1995) for two forecasts being equally good, from the differences of their
 * losses in order of time. Bad spells last, so the variance takes in neighbouring periods (Newey and West 1987).
 */
export function dieboldMariano(differences: number[]): number {
  const count = differences.length;
  const centre = mean(differences) ?? 0;
  if (count < 2 || centre === 0) return 1;
  const covariance = (lag: number): number =>
    sum(range(lag, count), (at) => (differences[at] - centre) * (differences[at - lag] - centre)) / count;
  const reach = Math.floor(Math.cbrt(count));
  const lasting = 2 * sum(range(1, reach + 1), (lag) => (1 - lag / (reach + 1)) * covariance(lag));
  // A short run often shows a negative correlation by chance, which must not make the test bolder.
  const variance = covariance(0) + Math.max(0, lasting);
  return studentTails(centre / Math.sqrt(variance / (count - 1)), count - 1);
}
