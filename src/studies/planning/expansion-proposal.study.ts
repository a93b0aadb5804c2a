import { loadSolver } from '../../engine/numerics/solver';
import { propose } from '../../engine/planning/proposal';
import { t } from '../../text/t';
import { defineStudy } from '../study';
import { problemInput } from './inputs';

const expansionProposal = defineStudy({
  summary: t('Propose candidates for a network, and the growth at which one of them pays'),
  input: problemInput.pick({ network: true, levels: true }),
  async *run(input) {
    const proposing = propose(await loadSolver(), problemInput.parse({ ...input, corridors: [] }));
    let step = proposing.next();
    for (; !step.done; step = proposing.next()) yield { progress: 0 };
    return step.value;
  },
});

export default expansionProposal;

declare module '../registry' {
  interface Studies {
    'expansion-proposal': typeof expansionProposal;
  }
}
