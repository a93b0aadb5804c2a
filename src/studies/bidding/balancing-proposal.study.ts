import * as z from 'zod';
import { proposeOn } from '../../engine/bidding/proposal';
import type { BalancingStage } from '../../engine/bidding/trading-day';
import { networkWithoutLinksSchema } from '../../formats/network-schema';
import { t } from '../../text/t';
import { defineStudy, type Step } from '../study';
import { rulesInput } from './inputs';

const balancingProposal = defineStudy({
  summary: t('Propose retailers, contracts and prices for a balancing market on a grid'),
  input: z.object({ network: networkWithoutLinksSchema }),
  async *run({ network }): AsyncGenerator<Step<never>, BalancingStage, void> {
    return await proposeOn(network, rulesInput.parse({}));
  },
});

export default balancingProposal;

declare module '../registry' {
  interface Studies {
    'balancing-proposal': typeof balancingProposal;
  }
}
