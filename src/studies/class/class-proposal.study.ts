import * as z from 'zod';
import { poolOnGrid } from '../../engine/class/from-grid';
import type { PoolSetup } from '../../engine/class/setup';
import { loadSolver } from '../../engine/numerics/solver';
import { networkSchema } from '../../formats/network-schema';
import { t } from '../../text/t';
import { defineStudy, type Step } from '../study';

const classProposal = defineStudy({
  summary: t('Make a class auction from a grid'),
  input: z.object({ network: networkSchema }),
  async *run({ network }): AsyncGenerator<Step<never>, PoolSetup> {
    return poolOnGrid(await loadSolver(), network);
  },
});

export default classProposal;

declare module '../registry' {
  interface Studies {
    'class-proposal': typeof classProposal;
  }
}
