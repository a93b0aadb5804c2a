import { proposeMarket } from '../../engine/congestion/proposal';
import { loadSolver } from '../../engine/numerics/solver';
import { t } from '../../text/t';
import { defineStudy } from '../study';
import { proposalInput } from './inputs';
import { stepsOf } from './steps';

const study = defineStudy({
  summary: t('Propose the trades and settings that the congestion studies need on a plain grid'),
  input: proposalInput,
  async *run({ network }) {
    return yield* stepsOf(proposeMarket(await loadSolver(), network), () => 0.5);
  },
});

export default study;

declare module '../registry' {
  interface Studies {
    'market-proposal': typeof study;
  }
}
