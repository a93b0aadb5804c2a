import { badInput } from '../../engine/failure';
import { OutageFactors } from '../../engine/grid/outage-factors';
import { t } from '../../text/t';
import { defineStudy } from '../study';
import { outageFlowsInput } from './inputs';

/** Apart from the ranking, which could not hold every flow after every outage of a large grid. */
const outageFlows = defineStudy({
  summary: t('Find the flows after one line trips'),
  input: outageFlowsInput,
  *run({ network, flowMw, lost }) {
    const count = network.branches.length;
    if (lost >= count) throw badInput({ code: 'branch-not-in-network', branch: lost, count });
    const factors = new OutageFactors(network);
    yield { progress: 0.5 };
    return factors.flowsAfterMw(lost, flowMw);
  },
});

export default outageFlows;

declare module '../registry' {
  interface Studies {
    'outage-flows': typeof outageFlows;
  }
}
