import { count, max, mean, min, range, sum } from 'd3-array';
import type { CournotDebrief, PoolDebrief } from '../../engine/class/debrief';
import { roundLoadMw } from '../../engine/class/pool-operator';
import { collusiveOutput, nashOutput, type CournotSetup, type PoolSetup } from '../../engine/class/setup';
import { unservedMw, type ShownRound, type TeacherView } from '../../engine/class/teacher-view';
import { formatNumber } from '../../formats/numbers';
import { sentences, shortList } from '../../text/lists';
import { inMoney, inMw, inPrice } from '../../text/quantities';
import { firmLetter } from '../../text/reasons/class';
import { t } from '../../text/t';

/** Less than this does not show in a price or a quantity. */
const VISIBLE = 0.005;
/** Rounds at the end, over which a group's output is said to have settled. */
const LAST_ROUNDS = 3;

function pivotalSentence(pivotal: boolean[]): string | false {
  const firms = range(pivotal.length).filter((firm) => pivotal[firm]);
  if (firms.length === pivotal.length) return t('Every firm was pivotal: the load needed each of them.');
  return (
    firms.length > 0 &&
    t(
      '{count, plural, one {Firm {firms} was pivotal: the load needed it} other {Firms {firms} were pivotal: the load needed each}}.',
      {
        count: firms.length,
        firms: shortList(firms.map(firmLetter)),
      },
    )
  );
}

/** What the plants on offer could not make, and what the lines could not then deliver. */
function sheddingSentence(shown: ShownRound, loadMw: number): string {
  const short = unservedMw(loadMw, shown);
  const unmade = Math.min(short, loadMw - sum(shown.auction?.scheduledMw ?? []));
  return sentences(
    unmade > VISIBLE && t('The plants on offer fell {short} short of the load.', { short: inMw(unmade) }),
    short - unmade > VISIBLE &&
      t('The grid could not deliver {more, select, true {another } other {}}{short} within the price cap.', {
        more: unmade > VISIBLE,
        short: inMw(short - unmade),
      }),
  );
}

function auctionSentence(shown: ShownRound, setup: PoolSetup): string {
  const { round, market, price, prices, competitivePrice, auction, terms, pivotal } = shown;
  const [least, most] = [
    min(auction?.nodalPrice ?? [], (one) => one) ?? 0,
    max(auction?.nodalPrice ?? [], (one) => one) ?? 0,
  ];
  const uplift = sum(auction?.uplift ?? []);
  return sentences(
    t(
      'Round {round}{markets, plural, one {} other {, market {market} of #}}: consumers paid {price} on average, against {competitive} if all had offered at cost.',
      {
        round,
        markets: prices.length,
        market: market + 1,
        price: inPrice(price),
        competitive: inPrice(competitivePrice),
      },
    ),
    sheddingSentence(shown, roundLoadMw(setup, round)),
    terms?.pricing === 'nodal' &&
      most - least > VISIBLE &&
      t('The grid split the prices, from {least} to {most}.', {
        least: formatNumber(least),
        most: inPrice(most),
      }),
    uplift > VISIBLE &&
      t('Fitting the result to the grid cost {uplift} in uplift.', { uplift: inMoney(uplift, '$') }),
    pivotalSentence(pivotal),
  );
}

function cournotSentence({ round, prices }: ShownRound, setup: CournotSetup): string {
  const { intercept, slope, groupSize } = setup;
  const price = mean(prices, (one) => one) as number;
  return t(
    'Round {round}: {groups, plural, one {the group made {total} MWh, and the price was {price}} other {the # groups made {total} MWh on average, at {price}}}. At the Nash point a group makes {nash} MWh, and in collusion {collusion}.',
    {
      round,
      groups: count(prices, (one) => one),
      total: formatNumber((intercept - price) / slope, 1),
      price: inPrice(price),
      nash: formatNumber(groupSize * nashOutput(setup), 1),
      collusion: formatNumber(groupSize * collusiveOutput(setup), 1),
    },
  );
}

export function roundSentence(shown: ShownRound, { setup }: TeacherView): string {
  return setup.kind === 'pool' ? auctionSentence(shown, setup) : cournotSentence(shown, setup);
}

function poolDebriefSentence({ rounds, firms }: PoolDebrief): string {
  const over = (some: typeof rounds, price: (round: (typeof rounds)[number]) => number): string =>
    inPrice(sum(some, (round) => round.loadMw * price(round)) / sum(some, ({ loadMw }) => loadMw));
  const isTight = (_: unknown, at: number): boolean =>
    firms.some(({ pivotalRounds }) => pivotalRounds.includes(at + 1));
  const [tight, slack] = [rounds.filter(isTight), rounds.filter((round, at) => !isTight(round, at))];
  const gap = (round: (typeof rounds)[number]): number => round.price - round.competitivePrice;
  return sentences(
    t(
      'Consumers paid {price} over the game, against {competitive} with all offers at cost, and {learners} with a learner in every seat.',
      {
        price: over(rounds, ({ price }) => price),
        competitive: over(rounds, ({ competitivePrice }) => competitivePrice),
        learners: over(rounds, ({ learnersPrice }) => learnersPrice),
      },
    ),
    tight.length === 0
      ? t('No firm was ever pivotal.')
      : slack.length === 0
        ? t('Some firm was pivotal in every round.')
        : t(
            'The gap to the price at cost was {tight} when some firm was pivotal, and {slack} when none was.',
            {
              tight: over(tight, gap),
              slack: over(slack, gap),
            },
          ),
  );
}

function cournotDebriefSentence({ groups, nashTotal, collusiveTotal }: CournotDebrief): string {
  const ends = groups.flatMap(
    ({ totals }) => mean(totals.filter((one) => one !== null).slice(-LAST_ROUNDS)) ?? [],
  );
  const fitted = groups.filter(({ stable }) => stable !== null);
  return sentences(
    t(
      'In its last rounds a group made {total} MWh on average, against {nash} at the Nash point and {collusion} in collusion.',
      {
        total: formatNumber(mean(ends), 1),
        nash: formatNumber(nashTotal, 1),
        collusion: formatNumber(collusiveTotal, 1),
      },
    ),
    fitted.length === 0
      ? t('No group made enough moves of its own for every speed to be fitted.')
      : t(
          'At the fitted speeds, the Nash point is stable in {stable} of {count, plural, one {# group} other {# groups}}.',
          {
            stable: fitted.filter(({ stable }) => stable).length,
            count: fitted.length,
          },
        ),
  );
}

export function debriefSentence(debrief: PoolDebrief | CournotDebrief): string {
  return debrief.kind === 'pool' ? poolDebriefSentence(debrief) : cournotDebriefSentence(debrief);
}
