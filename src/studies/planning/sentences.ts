import { max, sum } from 'd3-array';
import { lineName } from '../../engine/grid/elements';
import { chosenPlan, type Appraisal, type Expansion } from '../../engine/planning/outcome';
import { hasFreeEnergy, type Plan, type PlanningProblem } from '../../engine/planning/problem';
import { formatNumber } from '../../formats/numbers';
import { formatList } from '../../text/lists';

const ITEMS_NAMED = 4;
/** Less than this is the solver's rounding. */
export const NOTICEABLE_MW = 0.005;
const NOTICEABLE_MONEY = 0.05;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const money = (thousands: number): string =>
  formatNumber(thousands, Math.abs(thousands) < 100 ? 1 : 0);
const yearly = (thousands: number): string => `${money(thousands)} k$ a year`;

/** "1 circuit on 3–5, 3 on 4–6 and a phase shifter on 1–2", or totals where that would be long. */
export function planInWords({ corridors }: PlanningProblem, { circuits, shifters }: Plan): string {
  const lines = corridors.flatMap((corridor, at) =>
    circuits[at] > 0 ? [{ name: lineName(corridor), count: circuits[at] }] : [],
  );
  const shifted = corridors.filter((_, at) => shifters[at]).map(lineName);
  const parts =
    lines.length + shifted.length > ITEMS_NAMED
      ? [
          lines.length > 0 && counted(sum(circuits), 'circuit'),
          shifted.length > 0 && counted(shifted.length, 'phase shifter'),
        ]
      : [
          ...lines.map(({ name, count }, at) => `${at === 0 ? counted(count, 'circuit') : count} on ${name}`),
          ...shifted.map((name) => `a phase shifter on ${name}`),
        ];
  return formatList(parts.filter((part) => part !== false)) || 'nothing';
}

function cutOffInWords(buses: number[]): string {
  if (buses.length > ITEMS_NAMED) return `${buses.length} buses are`;
  return buses.length === 1 ? `Bus ${buses[0]} is` : `Buses ${formatList(buses.map(String))} are`;
}

/** Islands, shed load and spilled output. Empty if there are none. */
export function troubleSentence({ cutOffBuses, levels }: Appraisal): string {
  const [shedMw, spilledMw] = (['shedMw', 'spilledMw'] as const).map(
    (key) => max(levels, (level) => sum(level[key])) ?? 0,
  );
  const amount = (mw: number): string =>
    `${levels.length > 1 ? 'up to ' : ''}${formatNumber(mw, mw < 1 ? 2 : 1)} MW`;
  const losses = [
    ...(shedMw > NOTICEABLE_MW ? [`${amount(shedMw)} of load is shed`] : []),
    ...(spilledMw > NOTICEABLE_MW ? [`${amount(spilledMw)} of output that must run is wasted`] : []),
  ].join(' and ');
  if (cutOffBuses.length > 0)
    return `${cutOffInWords(cutOffBuses)} cut off from the rest of the network${losses && `, and ${losses}`}.`;
  return losses && `${losses[0].toUpperCase()}${losses.slice(1)}.`;
}

export const isEmpty = ({ circuits, shifters }: Plan): boolean =>
  !circuits.some(Boolean) && !shifters.some(Boolean);

function nothingBuiltSentence({ lostWelfare }: Appraisal, { corridors, network }: PlanningProblem): string {
  if (lostWelfare < NOTICEABLE_MONEY) {
    const unlimited = network.branches.every(({ limitMw }) => limitMw === null);
    return `There is no congestion${unlimited ? ', because no line has a limit' : ' at any load level'}, so nothing is worth building.`;
  }
  const loss = `The network loses ${yearly(lostWelfare)} of welfare`;
  return corridors.length === 0
    ? `${loss}, but there are no candidates to build.`
    : `${loss}, but the search found nothing that saves more than it costs.`;
}

function shiftersSentence({ linesOnly, withShifters }: Expansion): string {
  if (!withShifters) return '';
  return withShifters.plan.shifters.some(Boolean)
    ? `That is ${money(linesOnly.yearlyCost - withShifters.yearlyCost)} k$ better than lines alone.`
    : 'No phase shifter pays for itself.';
}

const joined = (...sentences: string[]): string => sentences.filter(Boolean).join(' ');

function benefitInWords(before: Appraisal, after: Appraisal, { network }: PlanningProblem): string {
  const [shedBefore, shedAfter] = [before, after].map(
    ({ levels }) => max(levels, ({ shedMw }) => sum(shedMw)) ?? 0,
  );
  return hasFreeEnergy(network) && shedBefore - shedAfter > NOTICEABLE_MW
    ? `serves ${formatNumber(shedBefore - shedAfter, 1)} MW of load that would otherwise be shed`
    : `raises welfare by ${money(after.welfare - before.welfare)} k$`;
}

export function expansionSentence(expansion: Expansion, problem: PlanningProblem): string {
  const after = chosenPlan(expansion);
  if (isEmpty(after.plan)) return joined(nothingBuiltSentence(after, problem), troubleSentence(after));
  return joined(
    `The best plan found builds ${planInWords(problem, after.plan)}. It costs ${yearly(after.investment)} and ${benefitInWords(expansion.before, after, problem)}.`,
    shiftersSentence(expansion),
    troubleSentence(after),
  );
}

export function planSentence(appraisal: Appraisal): string {
  const { yearlyCost, investment, lostWelfare } = appraisal;
  return joined(
    troubleSentence(appraisal),
    `The plan costs ${yearly(yearlyCost)}: ${money(investment)} to build and ${money(lostWelfare)} in lost welfare.`,
  );
}

/** How much more a plan costs than the search's, or zero where they are as good as equal. */
export function marginOver(mine: Appraisal, searched: Appraisal): number {
  const margin = mine.yearlyCost - searched.yearlyCost;
  return Math.abs(margin) < NOTICEABLE_MONEY ? 0 : margin;
}

export function contestSentence(mine: Appraisal, searched: Appraisal): string {
  const margin = marginOver(mine, searched);
  if (margin === 0) return 'You have matched the search.';
  return margin < 0
    ? `You beat the search by ${money(-margin)} k$.`
    : `The search’s plan costs ${money(searched.yearlyCost)} k$.`;
}
