import { range, sum } from 'd3-array';
import { badInput } from '../failure';
import { fixedLoadMw } from '../grid/dc-branch';
import { Adjustment, mayMove, type AllowedMoves } from './adjustment';
import type { FlowModel, OpenMarket } from './flow-model';
import { priced, wholeUnits, withOverbid, type ArrangedMarket, type Overbid } from './market';
import { NEGLIGIBLE_MW, overloadOf, type Overload } from './overloads';
import type { LeastChange, Rule, RuleStage } from './rules';
import { scheduleOf, welfareOf, type Schedule } from './schedule';

export interface RedispatchSettings {
  rule: Rule;
  /** Lists of bus ids. A bus in none is a zone by itself. */
  zones: number[][] | null;
  overbid: Overbid;
  leastChange: LeastChange;
}

/** One stage of a rule that had something to relieve. */
export interface ReliefStep {
  move: AllowedMoves;
  start: Schedule;
  /** For each branch; null where this stage does not watch it. */
  limitsMw: (number | null)[];
  overloads: Overload[];
}

export interface ValuedSchedule extends Schedule {
  /** MW sold. */
  volume: number;
  /** Benefit less true cost, $/h. */
  welfare: number;
  /** The same at the prices offered, overbid included. */
  offeredWelfare: number;
}

/** What a rule may not change. With none of these it could stop every flow, so together they are why it is stuck. */
export type Held = 'trades' | 'pool' | 'zone-exports' | 'fixed-load' | 'minimums' | 'phase-shifts';

export type Redispatch = { before: ValuedSchedule; overloads: Overload[] } & (
  | { status: 'uncongested' | 'relieved'; after: ValuedSchedule; movedMw: number }
  | { status: 'infeasible'; after: null; stuck: Overload[]; nobodyMayMove: boolean; held: Held[] }
);

function overloadsIn(flowMw: number[], limitsMw: (number | null)[]): Overload[] {
  return flowMw
    .map((flow, branch) => ({ branch, mw: overloadOf(flow, limitsMw[branch]) }))
    .filter(({ mw }) => mw > 0);
}

/** A zone's number for each bus position. */
function zoneNumbers({ network, busAt }: FlowModel, { rule, zones }: RedispatchSettings): number[] {
  if (!rule.defaultZones || (zones === null && rule.defaultZones === 'one'))
    return network.buses.map(() => 0);
  const numbers = range(network.buses.length).map((at) => -1 - at);
  zones?.forEach((ids, zone) => {
    for (const id of ids) {
      const at = busAt.get(id);
      if (at === undefined) throw badInput({ code: 'zone-bus-missing', bus: id });
      if (numbers[at] >= 0) throw badInput({ code: 'zone-bus-repeated', bus: id });
      numbers[at] = zone;
    }
  });
  return numbers;
}

function watchedLimits({ network, busAt }: FlowModel, stage: RuleStage, zoneOf: number[]): (number | null)[] {
  const zoneAt = (id: number): number => zoneOf[busAt.get(id) ?? -1];
  return network.branches.map(({ from, to, limitMw }) =>
    stage.lines === 'between-zones' && zoneAt(from) === zoneAt(to) ? null : limitMw,
  );
}

function checkOverbid({ participants }: ArrangedMarket, { seller, markup }: Overbid): void {
  if (markup > 0 && participants[seller]?.role !== 'seller')
    throw badInput({ code: 'overbidder-not-a-seller', position: seller });
}

function heldIn({ network }: FlowModel, { participants, startMw, stage, zoneOf }: AllowedMoves): Held[] {
  const unmoved = participants.filter(
    (party, at) => !mayMove(party, stage) && Math.abs(startMw[at]) > NEGLIGIBLE_MW,
  );
  const applies: Record<Held, boolean> = {
    trades: unmoved.some(({ trade }) => trade !== ''),
    pool: unmoved.some(({ trade }) => trade === ''),
    'zone-exports': stage.lines === 'within-zones' && new Set(zoneOf).size > 1,
    'fixed-load': network.buses.some((bus) => bus.inService && fixedLoadMw(bus) !== 0),
    minimums: participants.some((party) => mayMove(party, stage) && party.minMw > 0),
    'phase-shifts': network.branches.some(({ inService, shiftDeg }) => inService && shiftDeg !== 0),
  };
  return (Object.keys(applies) as Held[]).filter((held) => applies[held]);
}

/** Schedules the market without the network, and relieves the overloads by the rule. Yields after each solve. */
export function* redispatch(
  { solver, flowModel, market: trueMarket }: OpenMarket,
  settings: RedispatchSettings,
): Generator<void, { result: Redispatch; steps: ReliefStep[] }, void> {
  checkOverbid(trueMarket, settings.overbid);
  const participants = priced(withOverbid(trueMarket, settings.overbid).participants);
  const trueParticipants = priced(trueMarket.participants);
  const zoneOf = zoneNumbers(flowModel, settings);
  const outcomeOf = (schedule: Schedule): ValuedSchedule => ({
    ...schedule,
    volume: sum(schedule.mw, (mw, at) => (participants[at].role === 'seller' ? mw : 0)),
    welfare: welfareOf(trueParticipants, schedule.mw),
    offeredWelfare: welfareOf(participants, schedule.mw),
  });

  let schedule = scheduleOf(solver, flowModel, participants);
  const before = outcomeOf(schedule);
  const overloads = overloadsIn(
    before.flowMw,
    flowModel.network.branches.map(({ limitMw }) => limitMw),
  );
  const steps: ReliefStep[] = [];
  for (const stage of settings.rule.stages) {
    yield;
    const limitsMw = watchedLimits(flowModel, stage, zoneOf);
    const move = { participants, stage, zoneOf, startMw: schedule.mw, leastChange: settings.leastChange };
    const step = { move, start: schedule, limitsMw, overloads: overloadsIn(schedule.flowMw, limitsMw) };
    if (step.overloads.length === 0) continue;
    steps.push(step);
    const adjustment = new Adjustment(solver, flowModel, move, limitsMw);
    const adjusted = adjustment.solveOnce();
    if (!adjusted) {
      const stuck = adjustment.leastOverloads();
      const nobodyMayMove = !participants.some((party) => mayMove(party, stage));
      return {
        steps,
        result: {
          status: 'infeasible',
          before,
          overloads,
          after: null,
          stuck,
          nobodyMayMove,
          held: heldIn(flowModel, move),
        },
      };
    }
    schedule = { mw: adjusted.mw, flowMw: adjusted.flowMw };
  }
  const status = steps.length > 0 ? 'relieved' : 'uncongested';
  const movedMw = sum(wholeUnits(participants), ({ parts }) =>
    Math.abs(sum(parts, (at) => schedule.mw[at] - before.mw[at])),
  );
  return { steps, result: { status, before, overloads, after: outcomeOf(schedule), movedMw } };
}
