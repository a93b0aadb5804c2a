import type { Classroom } from '../../engine/class/classroom';
import type { CournotDebrief, PoolDebrief } from '../../engine/class/debrief';
import { roundLoadMw } from '../../engine/class/pool-operator';
import type { MarketResult } from '../../engine/class/round';
import { plantsOf, type PoolSetup } from '../../engine/class/setup';
import { plantOutcome } from '../../engine/class/student-view';
import type { SeatStanding, TeacherView } from '../../engine/class/teacher-view';
import type { Cell, Table } from '../../formats/table';
import { t } from '../../text/t';
import { firmLetter } from '../../text/reasons/class';
import { holderName, MOVER_NAMES, PRICING_NAMES } from './names';

function plantRows(
  setup: PoolSetup,
  round: number,
  { auction, seats, price }: MarketResult,
  firm: number,
): Cell[][] {
  const { terms, grid } = setup;
  const limits = terms.lineLimits.map(
    ({ line, limitMw }) =>
      `${grid.branches[line].from}–${grid.branches[line].to}: ${limitMw ?? t('unlimited')}`,
  );
  const market = [price, roundLoadMw(setup, round), PRICING_NAMES[terms.pricing], terms.priceCap];
  const rest = [...market, terms.carbonPrice, terms.contractShare, limits.join('; ')];
  const { profit, benchmark } = seats[firm];
  return plantsOf(setup, firm).map((at, place) => {
    const one = plantOutcome(setup, auction as NonNullable<typeof auction>, at);
    // The seat's figures stand once, so that a column can be summed.
    const seat = place === 0 ? [benchmark, profit - benchmark] : [null, null];
    const money = [one.paidPrice, one.uplift, one.contract, one.profit];
    return [one.name, one.bus, one.capacityMw, one.cost, one.offer, one.outputMw, ...money, ...seat, ...rest];
  });
}

const POOL_COLUMNS = [
  t('Plant'),
  t('Bus'),
  t('Capacity (MW)'),
  t('Cost ($/MWh)'),
  t('Offer ($/MWh)'),
  t('Output (MW)'),
  t('Paid ($/MWh)'),
  t('Uplift ($)'),
  t('Contract ($)'),
  t('Profit ($)'),
  t('Firm’s profit if all offer at cost ($)'),
  t('Firm’s score ($)'),
  t('Market price ($/MWh)'),
  t('Load (MW)'),
  t('Pricing'),
  t('Price cap ($/MWh)'),
  t('Carbon price ($/t)'),
  t('Share sold forward'),
  t('Changed line limits (MW)'),
];
const COURNOT_COLUMNS = [t('Output (MWh)'), t('Price ($/MWh)'), t('Profit ($)')];

/** Every move and result of a game, which is numbered from 1: a row for each plant, or each Cournot firm, in each round. */
export function movesTable({ games, students }: Classroom, game: number): Table {
  const { history, setup: last } = games[game - 1];
  const rows = history.flatMap(({ setup, markets }, at) =>
    markets.flatMap((result, market) =>
      (result?.seats ?? []).flatMap(({ by, members, values, profit }, firm) => {
        const names = members.map((member) => students[member].name).join('; ');
        const own =
          setup.kind === 'pool'
            ? plantRows(setup, at + 1, result as MarketResult, firm)
            : [[values[0], result?.price, profit]];
        return own.map((cells) => [at + 1, market + 1, firmLetter(firm), names, MOVER_NAMES[by], ...cells]);
      }),
    ),
  );
  const columns = [t('Round'), t('Market'), t('Firm'), t('Students'), t('Moved by')];
  return {
    title: t('Moves and results'),
    columns: [...columns, ...(last.kind === 'pool' ? POOL_COLUMNS : COURNOT_COLUMNS)],
    rows,
  };
}

export function votesTable({ polls, students }: Classroom): Table {
  return {
    title: t('Predictions'),
    columns: [t('Prediction'), t('Question'), t('Student'), t('Choice'), t('Right')],
    rows: polls.flatMap(({ question, choices, votes, answer }, at) =>
      [...votes].map(([student, choice]) => [
        at + 1,
        question,
        students[student].name,
        choices[choice],
        answer === null ? null : choice === answer,
      ]),
    ),
  };
}

export const byRank = (seats: SeatStanding[]): SeatStanding[] =>
  seats
    .filter(({ rank }) => rank !== null)
    .sort((one, other) => (one.rank as number) - (other.rank as number));

export function scoresTable({ seats }: TeacherView): Table {
  return {
    title: t('Scores'),
    columns: [t('Place'), t('Played by'), t('Market'), t('Firm'), t('Profit ($)'), t('Score ($)')],
    rows: byRank(seats).map(({ rank, names, market, firm, profit, score }) => [
      rank,
      names.join('; ') || t('Learner'),
      market + 1,
      firmLetter(firm),
      profit,
      score,
    ]),
  };
}

function poolTables({ rounds, firms, plants }: PoolDebrief, setup: PoolSetup): Table[] {
  return [
    {
      title: t('Prices by round'),
      columns: [
        t('Round'),
        t('Load (MW)'),
        t('Price ($/MWh)'),
        t('All at cost ($/MWh)'),
        t('Learners alone ($/MWh)'),
      ],
      rows: rounds.map((one, at) => [at + 1, one.loadMw, one.price, one.competitivePrice, one.learnersPrice]),
    },
    {
      title: t('Mark-ups, and who was pivotal'),
      columns: [
        t('Firm'),
        t('Students’ mark-up ($/MWh)'),
        t('Learners’ mark-up ($/MWh)'),
        t('Pivotal in rounds'),
      ],
      rows: firms.map((one, firm) => [
        firmLetter(firm),
        one.markUp,
        one.learnersMarkUp,
        one.pivotalRounds.join(', '),
      ]),
    },
    {
      title: t('Mean offers, by plant'),
      columns: [t('Plant'), t('Firm'), t('Cost ($/MWh)'), t('Students ($/MWh)'), t('Learners ($/MWh)')],
      rows: plants.map(({ cost, offer, learnersOffer }, at) => {
        const { name, firm } = setup.plants[at];
        return [name, firmLetter(firm), cost, offer, learnersOffer];
      }),
    },
  ];
}

function speedsTable({ groups }: CournotDebrief, seats: SeatStanding[]): Table {
  const speedsIn = new Map(groups.map(({ market, speeds }) => [market, speeds]));
  return {
    title: t('Adjustment speeds'),
    columns: [t('Played by'), t('Group'), t('Fitted speed'), t('95% margin'), t('Steps fitted')],
    rows: seats.map((seat) => {
      const fit = speedsIn.get(seat.market)?.[seat.firm];
      return [holderName(seat), seat.market + 1, fit?.speed, fit?.margin, fit?.steps];
    }),
  };
}

export function debriefTables({ debrief, setup, seats }: TeacherView): Table[] {
  if (!debrief) return [];
  return debrief.kind === 'pool' ? poolTables(debrief, setup as PoolSetup) : [speedsTable(debrief, seats)];
}
