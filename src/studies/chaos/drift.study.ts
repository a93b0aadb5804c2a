import { driftFrom } from '../../engine/dynamics/drift';
import { partingRound, type Drift } from '../../engine/dynamics/parting';
import { loadGameMaker } from '../../engine/dynamics/game';
import { t } from '../../text/t';
import { defineStudy, type Step } from '../study';
import { driftInput } from './inputs';
import { takesMaps } from './map-files';
import { describeDrift } from './sentences';
import { startOrbit } from './sweeping';
import { driftTable } from './tables';

const drift = defineStudy({
  summary: t('Run a Cournot market or a map twice from nearly equal starts, and see whether the runs part'),
  input: driftInput,
  ...takesMaps,
  async *run(input): AsyncGenerator<Step<never>, Drift> {
    const { game, orbit } = startOrbit(input, await loadGameMaker(input));
    return driftFrom(game, orbit, input.startGap);
  },
  report: (result: Drift, input) => ({
    json: { partingRound: partingRound(result), ...result },
    summary: describeDrift(result, input),
    tables: [driftTable(result, input)],
  }),
});

export default drift;

declare module '../registry' {
  interface Studies {
    drift: typeof drift;
  }
}
