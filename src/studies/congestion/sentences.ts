import { greatest, sum } from 'd3-array';
import type { CostSharing } from '../../engine/congestion/cost-sharing';
import type { Curtailment } from '../../engine/congestion/curtailment';
import { overloadOf, pastAngleLimits } from '../../engine/congestion/overloads';
import type { Redispatch, ValuedSchedule } from '../../engine/congestion/redispatch';
import { ruleNumbered } from '../../engine/congestion/rules';
import type { Schedule } from '../../engine/congestion/schedule';
import type { CurtailmentResult } from '../../engine/congestion/trade-sources';
import type { Zones } from '../../engine/congestion/zones';
import type { Network } from '../../engine/grid/network';
import { formatNumber } from '../../formats/numbers';
import { linesNamed } from '../../text/grid-words';
import { capitalised, sentences, shortList } from '../../text/lists';
import { inMoney, inMw, inPrice } from '../../text/quantities';
import { t } from '../../text/t';
import type { RedispatchInput, ZonesInput } from './inputs';
import { costUnitName, ruleName, watchedLineName } from './names';

/** Amounts smaller than this read as 0. */
export const HALF_A_CENT = 0.005;

const named = ({ branches }: Network, lines: { branch: number }[]): string =>
  linesNamed(lines.map(({ branch }) => branches[branch]));

function stuckSentence(
  { stuck, overloads, nobodyMayMove }: Redispatch & { status: 'infeasible' },
  { network, rule, market }: RedispatchInput,
): string {
  const { stages, market: intended } = ruleNumbered(rule);
  const cannot = { rule: ruleName(rule), lines: named(network, stuck.length > 0 ? stuck : overloads) };
  if (!nobodyMayMove)
    return t(
      'The “{rule}” rule cannot relieve {lines}: the best that it allows is still {amount} over {count, plural, one {its limit} other {their limits in all}}.',
      { ...cannot, amount: inMw(sum(stuck, ({ mw }) => mw)), count: stuck.length },
    );
  return sentences(
    stages[0].pool === 'fixed'
      ? t('The “{rule}” rule cannot relieve {lines}: it moves only trades, and this market has none.', cannot)
      : t('The “{rule}” rule cannot relieve {lines}: it moves only the pool, and nobody is in it.', cannot),
    intended !== market &&
      t('It was made for a {intended, select, pool {pool} mixed {mixed} other {bilateral}} market.', {
        intended,
      }),
  );
}

function angleSentence(network: Network, { flowMw }: Schedule): string | false {
  const past = pastAngleLimits(network, flowMw);
  return (
    past.length > 0 &&
    t(
      'Angle limits are not held here, and {lines} {count, plural, one {is past its own} other {are past their own}}.',
      {
        lines: named(network, past),
        count: past.length,
      },
    )
  );
}

/** Limits cannot add welfare, so a rise means that the schedule was not the best one. */
function riseSentence(before: ValuedSchedule, after: ValuedSchedule): string {
  return after.offeredWelfare > before.offeredWelfare
    ? t('The rise comes from trading across the contracts, which gains more than the full lines cost.')
    : t('The rise comes from the overbid, whose harm the redispatch partly undoes.');
}

export function redispatchSentence(result: Redispatch, input: RedispatchInput): string {
  if (result.status === 'infeasible') return stuckSentence(result, input);
  if (result.status === 'uncongested')
    return sentences(
      t('No line is overloaded, so the schedule stands and congestion costs nothing.'),
      angleSentence(input.network, result.after),
    );
  const { before, after, overloads } = result;
  const loss = before.welfare - after.welfare;
  return sentences(
    capitalised(
      t('{lines} {count, plural, one {is} other {are}} overloaded.', {
        lines: named(input.network, overloads),
        count: overloads.length,
      }),
    ),
    t(
      'Under the “{rule}” rule, {after} of {before} is still sold, and welfare {change, select, falls {falls by {amount}} rises {rises by {amount}} other {is unchanged}}.',
      {
        rule: ruleName(input.rule),
        after: inMw(after.volume),
        before: inMw(before.volume),
        change: Math.abs(loss) < HALF_A_CENT ? 'none' : loss > 0 ? 'falls' : 'rises',
        amount: inMoney(Math.abs(loss)),
      },
    ),
    loss <= -HALF_A_CENT && riseSentence(before, after),
    angleSentence(input.network, after),
  );
}

export function costSharingSentence(result: CostSharing, input: RedispatchInput): string {
  const { redispatch, total, lines, unit, tradingGain } = result;
  const dearest = greatest(lines, ({ aumannShapley }) => aumannShapley);
  if (!dearest) return redispatchSentence(redispatch, input);
  const amount = (cost: number): string => `${formatNumber(cost)} ${costUnitName(unit)}`;
  const line = named(input.network, [dearest]);
  return sentences(
    tradingGain > HALF_A_CENT
      ? t('Relieving the lines costs {total}, before {gain} gained by freer trading.', {
          total: amount(total),
          gain: amount(tradingGain),
        })
      : t('Relieving the lines costs {total}.', { total: amount(total) }),
    lines.length === 1
      ? t('All of it is due to {line}.', { line })
      : t(
          'Aumann-Shapley puts the most, {most}, on {line}; relieving each line alone would add up to {alone}.',
          {
            most: amount(dearest.aumannShapley),
            line,
            alone: amount(sum(lines, ({ marginal }) => marginal)),
          },
        ),
    redispatch.after && angleSentence(input.network, redispatch.after),
  );
}

const watched = (lines: Curtailment['lines']): string =>
  t('{count, plural, one {line} other {lines}} {names}', {
    count: lines.length,
    names: shortList(lines.map(watchedLineName)),
  });

function cutSentence({ status, trades, lines, satisfaction }: Curtailment): string {
  const overloaded = watched(lines.filter(({ flowMw, limitMw }) => overloadOf(flowMw, limitMw)));
  if (status === 'uncongested') return t('No line is overloaded, so no trade is cut.');
  if (trades.length === 0)
    return t('There are no trades to cut, so {overloaded} cannot be relieved.', { overloaded });
  if (status === 'infeasible') {
    const stuck = lines.filter(({ stuckMw }) => stuckMw > 0);
    return t(
      'The trades that may be cut cannot relieve {lines}: the deepest cuts still leave {amount} too much.',
      { lines: watched(stuck), amount: inMw(sum(stuck, ({ stuckMw }) => stuckMw)) },
    );
  }
  const cut = t('{amount} from {some} of {all, plural, one {# trade} other {# trades}}', {
    amount: inMw(sum(trades, ({ cutMw }) => cutMw)),
    some: trades.filter(({ cutMw }) => cutMw > 0).length,
    all: trades.length,
  });
  if (status === 'unsatisfied')
    return t(
      'No cut earns any satisfaction: even with the lines at the end of their tolerance, cutting {cut} takes the objective past its tolerance.',
      { cut },
    );
  if (!satisfaction || satisfaction.exact > 0.9995)
    return t('Cutting {cut} relieves {overloaded}.', { cut, overloaded });
  const stretched = lines.filter((line) => line.satisfaction < 1);
  return sentences(
    t('The best compromise has a satisfaction of {satisfaction}.', {
      satisfaction: formatNumber(satisfaction.exact),
    }),
    t(
      'It cuts {cut}, and lets {lines} run {amount} over {count, plural, one {its limit} other {their limits in all}}.',
      {
        cut,
        lines: watched(stretched),
        amount: inMw(sum(stretched, ({ afterMw, limitMw }) => Math.abs(afterMw) - limitMw)),
        count: stretched.length,
      },
    ),
  );
}

export function curtailmentSentence(result: CurtailmentResult, network?: Network | null): string {
  return sentences(
    cutSentence(result),
    network && result.schedule && angleSentence(network, result.schedule),
  );
}

function zoningSentence({ branches, chosen, sampling, pastAngle }: Zones, network: Network): string {
  if (branches.length === 0)
    return sampling?.lines.length
      ? t(
          'No line congests often and dearly enough to keep, so there is no reason to split the network into zones.',
        )
      : pastAngle.length > 0
        ? t('No line ever reaches its MW limit, so no zones are drawn.')
        : t('No line ever congests, so there is no reason to split the network into zones.');
  const lines = linesNamed(branches.map((at) => network.branches[at]));
  const cause = sampling ? t('Congestion on {lines}', { lines }) : t('Clustering around {lines}', { lines });
  if (chosen.zones.length === 0)
    return t('{cause} leaves no cluster that qualifies as a zone, so every bus keeps its nodal price.', {
      cause,
    });
  const gap = chosen.priceError?.largest;
  return sentences(
    t(
      '{cause} gives {zones, plural, one {# zone} other {# zones}}{nodal, plural, =0 {} one { and # bus on nodal prices} other { and # buses on nodal prices}}.',
      { cause, zones: chosen.zones.length, nodal: chosen.nodalBuses.length },
    ),
    gap !== undefined &&
      (gap >= HALF_A_CENT
        ? t('Zonal prices are within {gap} of the nodal ones.', { gap: inPrice(gap) })
        : t('Zonal prices equal the nodal ones.')),
  );
}

export function zonesSentence(result: Zones, { network }: ZonesInput): string {
  const { infeasible = 0, samples = 0 } = result.sampling ?? {};
  return sentences(
    zoningSentence(result, network),
    infeasible > 0 &&
      t('{some} of {samples, plural, one {# sample} other {# samples}} had no dispatch.', {
        some: formatNumber(infeasible),
        samples,
      }),
    result.pastAngle.length > 0 &&
      t(
        'Angle limits are not held here, and {lines} {count, plural, one {passes its own} other {pass their own}}{isSampled, select, true { in at least one sample} other {}}.',
        { lines: named(network, result.pastAngle), count: result.pastAngle.length, isSampled: samples > 0 },
      ),
  );
}
