import { loadGameMaker } from '../../engine/dynamics/game';
import { Orbit } from '../../engine/dynamics/orbit';
import { defineStudy, type Step } from '../study';
import { describeDrift, DRIFT_ROUNDS, driftTable, partingRound, type Drift } from './drift';
import { driftInput } from './inputs';
import { startOrbit } from './sweeping';

const TRANSIENT = 1000;
const WATCHED_FIRM = 1;

const drift = defineStudy({
  summary: 'Run a Cournot market twice from nearly equal outputs, and see whether the runs part',
  input: driftInput,
  async *run(input): AsyncGenerator<Step<never>, Drift> {
    const { game, orbit } = startOrbit(input, await loadGameMaker(input));
    const start = orbit.state();
    const state = orbit.advance(TRANSIENT) ? orbit.state() : start;
    const [first, second] = [state, state.with(WATCHED_FIRM, state[WATCHED_FIRM] + input.startGap)].map(
      (from) => new Orbit(game, from),
    );
    const result: Drift = { first: [], second: [], gaps: [] };
    do {
      result.first.push(first.outputs[WATCHED_FIRM]);
      result.second.push(second.outputs[WATCHED_FIRM]);
      result.gaps.push(Math.hypot(...first.outputs.map((output, firm) => output - second.outputs[firm])));
    } while (first.round < DRIFT_ROUNDS && first.step() && second.step());
    return result;
  },
  report: (result: Drift) => ({
    json: { partingRound: partingRound(result), ...result },
    summary: describeDrift(result),
    tables: [driftTable(result)],
  }),
});

export default drift;

declare module '../registry' {
  interface Studies {
    drift: typeof drift;
  }
}
