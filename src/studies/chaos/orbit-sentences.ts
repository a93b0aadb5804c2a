import { range } from 'd3-array';
import {
  idleFirms,
  isOnEdge,
  restsAtNash,
  stabilityOf,
  type OrbitResult,
} from '../../engine/dynamics/orbit-result';
import type { CournotMarket } from '../../engine/dynamics/market';
import type { Collapse } from '../../engine/dynamics/orbit';
import { percentChange } from '../../engine/dynamics/gains';
import { formatNumber, formatSignificant } from '../../formats/numbers';
import { linesNamed } from '../../text/grid-words';
import { formatList, sentences } from '../../text/lists';
import { inPercent } from '../../text/quantities';
import { t } from '../../text/t';
import { describeMapOrbit } from './map-sentences';
import { isOwnMap } from './names';

const amounts = (values: number[]): string => formatList(values.map((value) => formatSignificant(value, 3)));

function describeCollapse({ cause, firm, ...when }: Collapse): string {
  const round = formatNumber(when.round);
  if (cause === 'no-output')
    return t(
      'The market collapses in round {round}: every output would be zero, and the price would have no bound.',
      { round },
    );
  if (firm === null)
    return t('The market collapses in round {round}: the network cannot carry the outputs.', { round });
  return t(
    'The market collapses in round {round}: the output of firm {firm} {cause, select, negative {would fall below zero} other {grows without bound}}.',
    { round, firm: firm + 1, cause },
  );
}

function describeRest(result: OrbitResult, market: CournotMarket): string {
  const { firms, demandIntercept, network } = market;
  const { nash, cloud } = result;
  if (nash?.outputs.every((output) => output === 0) && idleFirms(result).length === firms.length)
    return network
      ? t('Nothing is produced: no firm’s cost is below the most that consumers will pay.')
      : t('Nothing is produced: no firm’s cost is below the most that consumers will pay, {price} $/MWh.', {
          price: formatNumber(demandIntercept),
        });
  if (nash && restsAtNash(result))
    return t('Stable: the firms settle at the Nash equilibrium, {outputs} MWh.', {
      outputs: amounts(nash.outputs),
    });
  const frozen = firms.findIndex(
    ({ rule, speed, weight }) => (rule === 'gradient' ? speed : weight * market.commonWeight) === 0,
  );
  return sentences(
    t('Outputs come to rest at {outputs} MWh, away from any Nash equilibrium.', {
      outputs: amounts(cloud.map((values) => values[values.length - 1])),
    }),
    frozen >= 0 &&
      t('Firm {firm} has {rule, select, gradient {speed} other {weight}} 0, so it never adjusts.', {
        firm: frozen + 1,
        rule: firms[frozen].rule,
      }),
  );
}

function describeBehaviour(result: OrbitResult, market: CournotMarket): string {
  const { collapse, behaviour, period, lyapunov } = result;
  if (collapse) return describeCollapse(collapse);
  if (behaviour === 'steady') return describeRest(result, market);
  if (isOnEdge(result))
    return t('On the edge: the Nash equilibrium is just losing its stability, and swings barely die away.');
  if (period !== null) return t('Period {period}: output repeats every {period} rounds.', { period });
  return behaviour === 'chaotic'
    ? t(
        'Chaos: output never repeats, and a small difference doubles every {rounds} rounds (exponent {exponent}).',
        {
          rounds: formatSignificant(Math.LN2 / lyapunov[0], 2),
          exponent: formatNumber(lyapunov[0], 2),
        },
      )
    : t('No short cycle, yet nearby paths stay close: output circles, or is still settling.');
}

function describeIdleFirms(result: OrbitResult, market: CournotMarket): string {
  const idle = idleFirms(result);
  const named = (firms: number[]): { count: number; firms: string } => ({
    count: firms.length,
    firms: formatList(firms.map((firm) => firm + 1)),
  });
  const trapped = idle.filter(
    (firm) => result.nash?.outputs[firm] !== 0 && market.firms[firm].rule === 'gradient',
  );
  if (trapped.length > 0)
    return t(
      '{count, plural, one {Firm {firms} is} other {Firms {firms} are}} trapped at zero for ever: no output, no adjustment.',
      named(trapped),
    );
  return idle.length > 0 && idle.length < result.cloud.length
    ? t('{count, plural, one {Firm {firms} is} other {Firms {firms} are}} too dear to produce.', named(idle))
    : '';
}

function describeCongestion({ congestedShare, collapse }: OrbitResult, { network }: CournotMarket): string {
  if (collapse || congestedShare === 0) return '';
  if (congestedShare === 1)
    return network ? t('A line is full in every round.') : t('The line is full in every round.');
  const percent = formatSignificant(100 * congestedShare, 2);
  return network
    ? t('A line is full in {percent}% of rounds.', { percent })
    : t('The line is full in {percent}% of rounds.', { percent });
}

/** What the outputs do, with no word on whether a Nash point exists. */
export function describeMotion(result: OrbitResult, market: CournotMarket): string {
  if (isOwnMap(market)) return describeMapOrbit(result, market);
  return sentences(
    describeBehaviour(result, market),
    describeIdleFirms(result, market),
    describeCongestion(result, market),
  );
}

/** The sentence that names the behaviour. */
export function describeOrbit(result: OrbitResult, market: CournotMarket): string {
  return sentences(
    describeMotion(result, market),
    !result.nash &&
      !isOwnMap(market) &&
      (market.network ? t('No Nash equilibrium was found.') : t('There is no Nash equilibrium.')),
  );
}

/** Says which equilibrium exists, or that none does. */
export function describeEquilibrium({ nash }: OrbitResult, market: CournotMarket): string {
  const { network, lineLimit, demandCurve } = market;
  if (isOwnMap(market)) return '';
  if (!nash && demandCurve === 'isoelastic')
    return t('No Nash equilibrium exists: under isoelastic demand, a firm with no cost has no best output.');
  if (!nash) {
    return network
      ? t(
          'No Nash equilibrium was found: for each set of full lines tried, the best outputs fill a different set.',
        )
      : t(
          'No Nash equilibrium exists: with room on the line the firms would overfill it, and with it full they would not fill it.',
        );
  }
  const whenFull = network ? 'named' : 'theLine';
  const withRoom = network || lineLimit !== null ? 'none' : 'unlimited';
  return t(
    'The Nash equilibrium, {outputs} MWh{full, select, named { with {lines} full} theLine { with the line full} none { with no line full} other {}}, is {stability, select, stable {stable} unstable {unstable} other {on the edge}}: its largest eigenvalue has size {radius}.',
    {
      outputs: amounts(nash.outputs),
      full: nash.fullLines.length > 0 ? whenFull : withRoom,
      lines: network ? linesNamed(nash.fullLines.map((line) => network.branches[line])) : '',
      stability: stabilityOf(nash),
      radius: formatNumber(nash.radius, 3),
    },
  );
}

/** What the outputs do, and then which equilibrium exists, unless they rest at it and have named it already. */
export function describeLineMarket(result: OrbitResult, market: CournotMarket): string {
  const motion = describeMotion(result, market);
  if (!restsAtNash(result)) return sentences(motion, describeEquilibrium(result, market));
  if (result.congestedShare > 0) return motion;
  return sentences(
    motion,
    market.network
      ? t('No line is full, so every bus pays one price.')
      : market.lineLimit !== null && t('The line has room, so both areas pay one price.'),
  );
}

/** In per cent. A smaller change would print as none. */
const LEAST_CHANGE = 0.05;

export function describeCost(result: OrbitResult, market: CournotMarket): string {
  const { meanWelfare: mean, nashWelfare: nash } = result;
  if (!mean || !nash) return describeOrbit(result, market);
  const changes = range(market.firms.length + 1).flatMap((party) => {
    const change = percentChange({ mean, nash }, party) ?? 0;
    if (Math.abs(change) < LEAST_CHANGE) return [];
    const values = { firm: party + 1, loses: change < 0, share: inPercent(Math.abs(change) / 100, 1) };
    return party < market.firms.length
      ? t('firm {firm} {loses, select, true {loses} other {gains}} {share}', values)
      : t('consumers {loses, select, true {lose} other {gain}} {share}', values);
  });
  return changes.length === 0
    ? t(
        'Everyone gets what they would at the Nash equilibrium. {rule, select, gradient {Raise the speed} other {Move the slider}} to see what swings cost.',
        { rule: market.firms[1].rule },
      )
    : t('Against the Nash equilibrium, on average {changes}.', { changes: formatList(changes) });
}

export function describeGains({ tamingGains, nash }: OrbitResult): string {
  if (!tamingGains) return nash ? t('No feedback gain makes the Nash point stable.') : '';
  return tamingGains[0] < 0
    ? t('This market needs no feedback: make it swing, and then raise the gain.')
    : t('Feedback makes the Nash point stable for K between {least} and {most}.', {
        most: formatSignificant(tamingGains[1], 3),
        least: formatNumber(tamingGains[0], 3),
      });
}
