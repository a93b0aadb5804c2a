import { endsOf } from '../../engine/grid/names';
import { OutageFactors } from '../../engine/grid/outage-factors';
import { outageOf, splitsOf, worstFirst, type Outage } from '../../engine/grid/rank-outages';
import { scaleLoad } from '../../engine/grid/scale-load';
import { beforeOutages } from '../../engine/market/before-outages';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import { defineStudy, type Report, type Step } from '../study';
import { caseSource, withWarnings } from './case-source';
import { outagesInput, type OutagesInput } from './inputs';
import { basisSentence, rankingSentence, splitsSentence, type RankedOutages } from './outage-sentences';
import { outagesTable, splitsTable } from './outage-tables';

/** Outages times branches between yields. */
const WORK_IN_A_STEP = 100_000;

async function* run(input: OutagesInput): AsyncGenerator<Step<never>, RankedOutages, void> {
  const network = scaleLoad(input.network, input.loadScale);
  const before = await beforeOutages(network, input.lostLoadPrice);
  const factors = new OutageFactors(network);
  const stride = Math.ceil(WORK_IN_A_STEP / network.branches.length);
  const outages: Outage[] = [];
  for (const lost of factors.outages) {
    outages.push(outageOf(network, factors, before.flowMw, lost));
    if (outages.length % stride === 0) yield { progress: outages.length / factors.outages.length };
  }
  return { before, outages: outages.sort(worstFirst), splits: splitsOf(network, factors, before.flowMw) };
}

function report(ranked: RankedOutages, { network, warnings }: OutagesInput): Report {
  const { before, outages, splits } = ranked;
  const named = (branch: number): object => ({ line: branch, ...endsOf(network.branches[branch]) });
  const message = sentences(
    rankingSentence(network, ranked),
    splitsSentence(network, ranked),
    basisSentence(network, ranked),
  );
  const json = {
    status: outages.some(({ overloadCount }) => overloadCount > 0) ? 'overloads' : 'no-overloads',
    message,
    basis: before.basis,
    outages: outages.map(({ branch, fullest, overloads, overloadCount, excessMw }) => ({
      ...named(branch),
      flow: before.flowMw[branch],
      worstLoading: fullest?.loading ?? null,
      ...{ overloadCount, excessMw },
      overloads: overloads.map((over) => ({ ...named(over.branch), flow: over.flowMw, limit: over.limitMw })),
    })),
    splitting: splits.map(({ branch, ...split }) => ({ ...named(branch), ...split })),
    warnings,
  };
  const tables = [outagesTable(network, ranked), splitsTable(network, ranked)];
  return {
    json,
    summary: withWarnings(message, warnings),
    tables: tables.filter(({ rows }) => rows.length > 0),
  };
}

const outages = defineStudy({
  summary: t('Trip every line in turn, and rank the overloads'),
  input: outagesInput,
  run,
  report,
  files: caseSource,
});

export default outages;

declare module '../registry' {
  interface Studies {
    outages: typeof outages;
  }
}
