import { sum } from 'd3-array';
import type { Network } from '../../engine/grid/network';
import {
  busiestLine,
  chosenPlan,
  isPenalised,
  marginOver,
  mostMw,
  NOTICEABLE_MONEY,
  NOTICEABLE_MW,
  type Appraisal,
  type Expansion,
  type SearchPoint,
} from '../../engine/planning/outcome';
import { buildsNothing, type Plan, type PlanningProblem } from '../../engine/planning/problem';
import { formatNumber } from '../../formats/numbers';
import { lineName } from '../../text/grid-words';
import { formatList, sentences } from '../../text/lists';
import { inMw, inPercent, inPrice } from '../../text/quantities';
import { t } from '../../text/t';

const ITEMS_NAMED = 4;

export const money = (thousands: number): string =>
  formatNumber(thousands, Math.abs(thousands) < 100 ? 1 : 0);

export function levelName({ levels }: Pick<PlanningProblem, 'levels'>, at: number): string {
  return levels[at].name.trim() || t('Level {number}', { number: at + 1 });
}

/** "1 circuit on 3–5, 3 on 4–6 and a phase shifter on 1–2", or totals where that would be long. */
export function planInWords({ corridors }: PlanningProblem, { circuits, shifters }: Plan): string {
  const lines = corridors.flatMap((corridor, at) =>
    circuits[at] > 0 ? [{ corridor: lineName(corridor), count: circuits[at] }] : [],
  );
  const shifted = corridors.filter((_, at) => shifters[at]).map(lineName);
  const parts =
    lines.length + shifted.length > ITEMS_NAMED
      ? [
          lines.length > 0 &&
            t('{count, plural, one {# circuit} other {# circuits}}', { count: sum(circuits) }),
          shifted.length > 0 &&
            t('{count, plural, one {# phase shifter} other {# phase shifters}}', { count: shifted.length }),
        ]
      : [
          ...lines.map((line, at) =>
            at === 0
              ? t('{count, plural, one {# circuit} other {# circuits}} on {corridor}', line)
              : t('{count} on {corridor}', line),
          ),
          ...shifted.map((corridor) => t('a phase shifter on {corridor}', { corridor })),
        ];
  return formatList(parts.filter((part) => part !== false)) || t('nothing');
}

/** Islands, shed load and spilled output. Empty if there are none. */
export function troubleSentence(appraisal: Appraisal): string {
  const { cutOffBuses, levels } = appraisal;
  const [shedMw, spilledMw] = [mostMw(appraisal, 'shedMw'), mostMw(appraisal, 'spilledMw')];
  const [sheds, spills] = [shedMw > NOTICEABLE_MW, spilledMw > NOTICEABLE_MW];
  const values = {
    lost: sheds && spills ? 'both' : sheds ? 'load' : spills ? 'output' : 'none',
    levels: levels.length,
    shed: inMw(shedMw),
    spilled: inMw(spilledMw),
  };
  if (cutOffBuses.length > 0)
    return t(
      '{many, select, true {{count, number} buses are} other {{count, plural, one {Bus {buses} is} other {Buses {buses} are}}}} cut off from the rest of the network{lost, select, none {} other {, and {levels, plural, one {} other {up to }}}}{lost, select, load {{shed} of load is shed} output {{spilled} of output that must run is wasted} both {{shed} of load is shed and {spilled} of output that must run is wasted} other {}}.',
      {
        ...values,
        many: cutOffBuses.length > ITEMS_NAMED,
        count: cutOffBuses.length,
        buses: formatList(cutOffBuses),
      },
    );
  return sheds || spills
    ? t(
        '{levels, plural, one {} other {Up to }}{lost, select, load {{shed} of load is shed} output {{spilled} of output that must run is wasted} other {{shed} of load is shed and {spilled} of output that must run is wasted}}.',
        values,
      )
    : '';
}

function noCongestionSentence(network: Network, appraisal: Appraisal): string {
  const busiest = busiestLine(network, appraisal);
  if (!busiest)
    return t('There is no congestion, because no line has a limit, so nothing is worth building.');
  const line = lineName(busiest.line);
  return busiest.shareOfLimit === 1
    ? t('Line {line} is full, but holds back no cheaper power, so nothing is worth building.', { line })
    : t(
        'There is no congestion at any load level, so nothing is worth building. The busiest line, {line}, reaches {share} of its limit.',
        { line, share: inPercent(busiest.shareOfLimit, 1) },
      );
}

function nothingBuiltSentence(
  appraisal: Appraisal,
  { corridors, network, sheddingPrice }: PlanningProblem,
): string {
  const { lostWelfare } = appraisal;
  if (lostWelfare < NOTICEABLE_MONEY) return noCongestionSentence(network, appraisal);
  if (isPenalised(appraisal))
    return corridors.length === 0
      ? t('There are no candidates to build.')
      : t('At a penalty of {price} for what is shed, the search found nothing worth building.', {
          price: inPrice(sheddingPrice),
        });
  const loss = money(lostWelfare);
  return corridors.length === 0
    ? t('The network loses {loss} k$ a year of welfare, but there are no candidates to build.', { loss })
    : t(
        'The network loses {loss} k$ a year of welfare, but the search found nothing that saves more than it costs.',
        { loss },
      );
}

const penaltyDiffers = (one: Appraisal, other: Appraisal): boolean =>
  Math.abs(one.penalty - other.penalty) >= NOTICEABLE_MONEY;

function shiftersSentence({ linesOnly, withShifters }: Expansion): string {
  if (!withShifters) return '';
  if (!withShifters.plan.shifters.some(Boolean)) return t('No phase shifter pays for itself.');
  return !penaltyDiffers(linesOnly, withShifters)
    ? t('That is {gain} k$ better than lines alone.', {
        gain: money(linesOnly.yearlyCost - withShifters.yearlyCost),
      })
    : t('That scores better than lines alone, which shed {more, select, true {more} other {less}}.', {
        more: linesOnly.penalty > withShifters.penalty,
      });
}

/** A penalty that is avoided is told in MW, and never as money gained. */
function benefitSentence(before: Appraisal, after: Appraisal): string {
  const cost = money(after.investment);
  if (!penaltyDiffers(before, after))
    return t('It costs {cost} k$ a year and raises welfare by {gain} k$.', {
      cost,
      gain: money(after.welfare - before.welfare),
    });
  const [servedMw, usedMw] = (['shedMw', 'spilledMw'] as const).map(
    (lost) => mostMw(before, lost) - mostMw(after, lost),
  );
  if (servedMw > NOTICEABLE_MW)
    return t(
      'It costs {cost} k$ a year and serves {load} of load that would otherwise be shed{levels, plural, one {} other { at the peak}}.',
      { cost, load: inMw(servedMw), levels: after.levels.length },
    );
  return usedMw > NOTICEABLE_MW
    ? t('It costs {cost} k$ a year and uses {output} of output that would otherwise be wasted.', {
        cost,
        output: inMw(usedMw),
      })
    : t(
        'It costs {cost} k$ a year, and over the year {less, select, true {less} other {more}} is shed or wasted.',
        { cost, less: after.penalty < before.penalty },
      );
}

export function expansionSentence(expansion: Expansion, problem: PlanningProblem): string {
  const after = chosenPlan(expansion);
  if (buildsNothing(after.plan))
    return sentences(nothingBuiltSentence(after, problem), troubleSentence(after));
  return sentences(
    t('The best plan found builds {items}.', { items: planInWords(problem, after.plan) }),
    benefitSentence(expansion.before, after),
    shiftersSentence(expansion),
    troubleSentence(after),
  );
}

export function searchingSentence({ stage, generation, bestCost }: SearchPoint): string {
  return t(
    'Searching with {stage, select, lines {lines only} other {lines and shifters}}, generation {generation}. The best plan so far scores {cost}: investment, lost welfare and any penalty for shedding.',
    { stage, generation, cost: money(bestCost) },
  );
}

export function planSentence(appraisal: Appraisal): string {
  const { yearlyCost, investment, lostWelfare, congestionCost } = appraisal;
  return sentences(
    troubleSentence(appraisal),
    isPenalised(appraisal)
      ? t(
          'The plan costs {investment} k$ a year to build{loses, select, true {, and loses {loss} k$ of welfare on the load that it serves} other {}}.',
          {
            investment: money(investment),
            loses: congestionCost >= NOTICEABLE_MONEY,
            loss: money(congestionCost),
          },
        )
      : t('The plan costs {cost} k$ a year: {investment} to build and {loss} in lost welfare.', {
          cost: money(yearlyCost),
          investment: money(investment),
          loss: money(lostWelfare),
        }),
  );
}

export function contestSentence(mine: Appraisal, searched: Appraisal): string {
  const margin = marginOver(mine, searched);
  if (margin === 0) return t('You have matched the search.');
  if (isPenalised(searched) || (margin < 0 && isPenalised(mine)))
    return t(
      'Counting the penalty for what is shed, {wins, select, true {you beat the search} other {the search’s plan is better}}.',
      { wins: margin < 0 },
    );
  return margin < 0
    ? t('You beat the search by {margin} k$.', { margin: money(-margin) })
    : t('The search’s plan costs {cost} k$.', { cost: money(searched.yearlyCost) });
}
