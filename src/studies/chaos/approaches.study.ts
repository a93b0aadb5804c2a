import { range } from 'd3-array';
import { loadGameMaker } from '../../engine/dynamics/game';
import { Orbit } from '../../engine/dynamics/orbit';
import { t } from '../../text/t';
import { defineStudy, type Step } from '../study';
import { orbitInput } from './inputs';
import { startOrbit } from './sweeping';

const [STARTS, ROUNDS, SETTLING] = [16, 12, 2000];
/** How far off they start, as a share of each value. */
const PUSH = 0.2;

const approaches = defineStudy({
  summary: t('Follow a ring of starts round the attractor for their first rounds'),
  input: orbitInput,
  /** For each start that survives, each variable's values. */
  async *run(input): AsyncGenerator<Step<never>, number[][][]> {
    const { game, orbit } = startOrbit(input, await loadGameMaker(input));
    if (!orbit.advance(SETTLING)) return [];
    yield { progress: 0.5 };
    const centre = Array.from(orbit.outputs);
    const least = 0.1 * Math.hypot(...centre) || 1;
    return range(STARTS).flatMap((start) => {
      const angle = (2 * Math.PI * start) / STARTS;
      const way = [Math.cos(angle), Math.sin(angle)];
      const pushed = centre.map(
        (value, at) => value + PUSH * Math.max(least, Math.abs(value)) * (way[at] ?? 0),
      );
      const path = new Orbit(game, pushed);
      const rounds = [pushed];
      while (rounds.length < ROUNDS && path.step()) rounds.push(Array.from(path.outputs));
      return path.advance(SETTLING / 10) ? [centre.map((_, at) => rounds.map((round) => round[at]))] : [];
    });
  },
});

export default approaches;

declare module '../registry' {
  interface Studies {
    approaches: typeof approaches;
  }
}
