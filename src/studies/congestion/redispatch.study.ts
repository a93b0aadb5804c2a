import { redispatch, type ValuedSchedule, type Redispatch } from '../../engine/congestion/redispatch';
import { ruleNumbered } from '../../engine/congestion/rules';
import { marketOf } from '../../engine/congestion/setting';
import { lineName } from '../../text/grid-words';
import { participantName } from '../../text/reasons/congestion';
import { t } from '../../text/t';
import { caseSourceWithoutLinks } from '../network/case-source';
import { defineStudy, type Report } from '../study';
import { redispatchInput, type RedispatchInput } from './inputs';
import { ruleName } from './names';
import { redispatchSentence } from './sentences';
import { openMarket, stepsOf } from './steps';

/** The JSON keeps its released wording, which scripts may match. The command line is always in English. */
const withRuleNumber = (sentence: string, rule: number): string =>
  sentence.replace(
    new RegExp(`([Tt])he “${ruleName(rule)}” rule`),
    (_, first) => `${first === 'T' ? 'R' : 'r'}ule ${rule}`,
  );

const totalsOf = (outcome: ValuedSchedule | null): object | null =>
  outcome && { volume: outcome.volume, welfare: outcome.welfare };

function report(result: Redispatch, input: RedispatchInput): Report {
  const { status, before, after } = result;
  const {
    network: { branches },
    participants,
  } = marketOf(input);
  const summary = redispatchSentence(result, input);
  const lines = result.overloads.map(({ branch }) => {
    const { from, to, limitMw } = branches[branch];
    return { from, to, limit: limitMw, before: before.flowMw[branch], after: after?.flowMw[branch] ?? null };
  });
  const parties = participants.map((party, at) => ({
    name: participantName(party),
    bus: party.bus,
    trade: party.trade || null,
    before: before.mw[at],
    after: after?.mw[at] ?? null,
  }));
  return {
    json: {
      status,
      message: withRuleNumber(summary, input.rule),
      rule: input.rule,
      before: totalsOf(before),
      after: totalsOf(after),
      moved: result.after && result.movedMw,
      overloaded: lines,
      participants: parties,
    },
    summary,
    failed: status === 'infeasible',
    tables: [
      {
        columns: [t('Schedule'), t('Volume (MW)'), t('Welfare ($/h)')],
        rows: [
          [t('Before'), before.volume, before.welfare],
          [t('After'), after?.volume, after?.welfare],
        ],
      },
      {
        title: t('Overloaded lines'),
        columns: [t('Line'), t('Limit (MW)'), t('Before (MW)'), t('After (MW)')],
        rows: lines.map((line) => [lineName(line), line.limit, line.before, line.after]),
      },
      {
        title: t('Participants'),
        columns: [t('Name'), t('Trade'), t('Before (MW)'), t('After (MW)')],
        rows: parties.map((party) => [party.name, party.trade ?? t('Pool'), party.before, party.after]),
      },
    ].filter(({ rows }) => rows.length > 0),
  };
}

const study = defineStudy({
  summary: t('Relieve overloaded lines under one of nine redispatch rules'),
  input: redispatchInput,
  files: caseSourceWithoutLinks,
  async *run(input) {
    const work = redispatch(await openMarket(input), { ...input, rule: ruleNumbered(input.rule) });
    return (yield* stepsOf(work, () => 0.5)).result;
  },
  report,
});

export default study;

declare module '../registry' {
  interface Studies {
    redispatch: typeof study;
  }
}
