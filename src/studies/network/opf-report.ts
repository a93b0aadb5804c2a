import { badInput } from '../../engine/failure';
import { endsOf } from '../../engine/grid/names';
import { scaleLoad } from '../../engine/grid/scale-load';
import { inMoney, inMw } from '../../text/quantities';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import { oneHourNote } from '../../text/technologies';
import type { Report } from '../study';
import { withWarnings } from './case-source';
import type { OpfInput } from './inputs';
import { solvedJson } from './opf-json';
import type { OpfResult } from './opf-result';
import { tablesOf } from './opf-tables';
import { marginalSentence, surplusSentence } from './settlement-sentences';
import { dispatchSentence } from './shed-load';
import { unheldWarnings } from './spread-sentences';

export function reportOpf(result: OpfResult, { network, loadScale, warnings }: OpfInput): Report {
  const { status, model } = result;
  const verdict = dispatchSentence(result);
  if (result.status === 'broken') throw badInput(result.reason);
  if (result.status !== 'optimal') {
    const { imbalances, problems } = result;
    const json = {
      status,
      model,
      message: verdict,
      objective: null,
      buses: network.buses.map(({ id }) => ({ id, price: null })),
      imbalances,
      blockingLines: problems.flatMap(({ branches }) => branches.map((at) => endsOf(network.branches[at]))),
      warnings,
    };
    const rows = imbalances.map(({ bus, mw }) => [bus, mw]);
    const tables =
      json.blockingLines.length > 0 && rows.length > 0
        ? [{ columns: [t('Bus'), t('Short (MW)')], rows }]
        : [];
    return { json, summary: withWarnings(verdict, warnings), tables, failed: true };
  }
  const json = solvedJson(result, scaleLoad(network, loadScale));
  const lossesAreTold = result.spread?.causes[0]?.cause === 'losses';
  const allWarnings = [...warnings, ...unheldWarnings(result.unheld)];
  const totals = t(
    '{hasBids, select, true {Accepted offers less accepted bids come to} other {The cost is}} {objective} for {load} of load{withLosses, select, true {, with {losses} of losses} other {}}.',
    {
      hasBids: network.demands.some(({ inService }) => inService),
      objective: inMoney(json.objective),
      load: inMw(result.loadMw),
      withLosses: (model !== 'dc' || result.lossesMw !== 0) && !lossesAreTold,
      losses: inMw(result.lossesMw),
    },
  );
  const lostLoad =
    result.shedding &&
    t('That includes {amount} for lost load.', { amount: inMoney(result.shedding.price * json.shed) });
  return {
    json: { ...json, warnings: allWarnings },
    summary: withWarnings(
      [
        sentences(verdict, totals, lostLoad, oneHourNote(network)),
        sentences(marginalSentence(result.settlement), surplusSentence(result.settlement)),
      ].join('\n'),
      allWarnings,
    ),
    tables: tablesOf(json),
  };
}
