import { greatest, sum } from 'd3-array';
import type { Curtailment } from '../../engine/congestion/curtailment';
import { overloadOf, type Overload } from '../../engine/congestion/overloads';
import type { Redispatch } from '../../engine/congestion/redispatch';
import { ruleNumbered } from '../../engine/congestion/rules';
import type { Network } from '../../engine/grid/network';
import { formatNumber } from '../../formats/numbers';
import { linesNamed } from '../../text/grid-words';
import { capitalised, shortList } from '../../text/lists';
import { inMoney, inMw, inPrice } from '../../text/quantities';
import type { CostSharing } from './cost-sharing.study';
import type { RedispatchInput, ZonesInput } from './inputs';
import type { Zones } from './zones.study';

export const counted = (count: number, one: string, many: string = `${one}s`): string =>
  `${formatNumber(count, 0)} ${count === 1 ? one : many}`;

const named = ({ branches }: Network, lines: { branch: number }[]): string =>
  linesNamed(lines.map(({ branch }) => branches[branch]));

const overBy = (overloads: Pick<Overload, 'mw'>[]): string =>
  `${inMw(sum(overloads, ({ mw }) => mw))} over ${overloads.length === 1 ? 'its limit' : 'their limits in all'}`;

export function redispatchSentence(result: Redispatch, { network, rule, market }: RedispatchInput): string {
  if (result.status === 'uncongested')
    return 'No line is overloaded, so the schedule stands and congestion costs nothing.';
  if (result.status === 'infeasible') {
    const { stages, market: intended } = ruleNumbered(rule);
    const cannot = `Rule ${rule} cannot relieve ${named(network, result.stuck.length > 0 ? result.stuck : result.overloads)}`;
    if (!result.nobodyMayMove) return `${cannot}: the best that it allows is still ${overBy(result.stuck)}.`;
    const movers =
      stages[0].pool === 'fixed' ? 'trades, and this market has none' : 'the pool, and nobody is in it';
    return `${cannot}: it moves only ${movers}.${intended === market ? '' : ` It was made for a ${intended} market.`}`;
  }
  const { before, after, overloads } = result;
  const loss = before.welfare - after.welfare;
  return (
    `${capitalised(named(network, overloads))} ${overloads.length === 1 ? 'is' : 'are'} overloaded. ` +
    `Under rule ${rule}, ${inMw(after.volume)} of ${inMw(before.volume)} is still sold, ` +
    `and welfare ${loss >= 0 ? 'falls' : 'rises'} by ${inMoney(Math.abs(loss))}.`
  );
}

export function costSharingSentence(result: CostSharing, input: RedispatchInput): string {
  const { redispatch, total, lines, unit, tradingGain } = result;
  const dearest = greatest(lines, ({ aumannShapley }) => aumannShapley);
  if (!dearest) return redispatchSentence(redispatch, input);
  const amount = (cost: number): string => `${formatNumber(cost)} ${unit}`;
  const offset = tradingGain > 0.005 ? `, before ${amount(tradingGain)} gained by freer trading` : '';
  const shares =
    lines.length === 1
      ? `All of it is due to ${named(input.network, lines)}.`
      : `Aumann-Shapley puts the most, ${amount(dearest.aumannShapley)}, on ${named(input.network, [dearest])}; ` +
        `relieving each line alone would add up to ${amount(sum(lines, ({ marginal }) => marginal))}.`;
  return `Relieving the lines costs ${amount(total)}${offset}. ${shares}`;
}

export function curtailmentSentence({ status, trades, lines, satisfaction }: Curtailment): string {
  const namesOf = (some: { name: string }[]): string =>
    `${some.length === 1 ? 'line' : 'lines'} ${shortList(some.map(({ name }) => name))}`;
  const overloaded = lines.filter(({ flowMw, limitMw }) => overloadOf(flowMw, limitMw));
  if (status === 'uncongested') return 'No line is overloaded, so no trade is cut.';
  if (trades.length === 0) return `There are no trades to cut, so ${namesOf(overloaded)} cannot be relieved.`;
  if (status === 'infeasible') {
    const stuck = lines
      .filter(({ stuckMw }) => stuckMw > 0)
      .map(({ name, stuckMw }) => ({ name, mw: stuckMw }));
    return `The trades that may be cut cannot relieve ${namesOf(stuck)}: the deepest cuts still leave ${inMw(sum(stuck, ({ mw }) => mw))} too much.`;
  }
  const cut = `${inMw(sum(trades, ({ cutMw }) => cutMw))} from ${trades.filter(({ cutMw }) => cutMw > 0).length} of ${counted(trades.length, 'trade')}`;
  if (status === 'unsatisfied')
    return `No cut earns any satisfaction: even with the lines at the end of their tolerance, cutting ${cut} takes the objective past its tolerance.`;
  if (!satisfaction || satisfaction.exact > 0.9995) return `Cutting ${cut} relieves ${namesOf(overloaded)}.`;
  const stretched = lines.filter((line) => line.satisfaction < 1);
  return (
    `The best compromise has a satisfaction of ${formatNumber(satisfaction.exact)}. ` +
    `It cuts ${cut}, and lets ${namesOf(stretched)} run ${overBy(stretched.map(({ afterMw, limitMw }) => ({ mw: Math.abs(afterMw) - limitMw })))}.`
  );
}

export function zonesSentence({ branches, chosen, sampling }: Zones, { network }: ZonesInput): string {
  const infeasible = sampling?.infeasible
    ? ` ${formatNumber(sampling.infeasible)} of ${counted(sampling.samples, 'sample')} had no dispatch.`
    : '';
  if (branches.length === 0) {
    const cause = sampling?.lines.length
      ? 'No line congests often and dearly enough to keep'
      : 'No line ever congests';
    return `${cause}, so there is no reason to split the network into zones.${infeasible}`;
  }
  const cause = `${sampling ? 'Congestion on' : 'Clustering around'} ${named(
    network,
    branches.map((branch) => ({ branch })),
  )}`;
  if (chosen.zones.length === 0)
    return `${cause} leaves no cluster that qualifies as a zone, so every bus keeps its nodal price.${infeasible}`;
  const nodal =
    chosen.nodalBuses.length > 0
      ? ` and ${counted(chosen.nodalBuses.length, 'bus', 'buses')} on nodal prices`
      : '';
  const gap = chosen.priceError?.largest;
  const closeness = gap !== undefined && gap >= 0.005 ? `are within ${inPrice(gap)} of` : 'equal';
  const error = gap === undefined ? '' : ` Zonal prices ${closeness} the nodal ones.`;
  return `${cause} gives ${counted(chosen.zones.length, 'zone')}${nodal}.${error}${infeasible}`;
}
