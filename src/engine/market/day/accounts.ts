import { sum } from 'd3-array';
import { deliveredMw } from '../../grid/links';
import { followsWeather } from '../../grid/technologies';
import { costAt } from './horizon';
import type { Account, HourResult, ScheduledDay, Totals, UnitAccount } from './outcome';
import { startsAt, withRunning, type DayProblem, type Running } from './problem';

/** Less than this, in MW or $, is the solver's rounding. */
const NOTHING = 1e-6;

const beyondRounding = (amount: number): number => (amount > NOTHING ? amount : 0);

function account(energyMwh: number, energyRevenue: number, otherRevenue: number, cost: number): Account {
  const revenue = energyRevenue + otherRevenue;
  const profit = Math.abs(revenue - cost) > NOTHING + 1e-9 * Math.abs(cost) ? revenue - cost : 0;
  const capturedPrice = energyMwh > NOTHING ? energyRevenue / energyMwh : null;
  return { energyMwh, revenue, cost, profit, makeWhole: Math.max(0, -profit), capturedPrice };
}

function standbyPayment(
  { reserveMw, regulationMw, reservePrice, regulationPrice }: HourResult,
  unit: number,
): number {
  return reserveMw[unit] * (reservePrice ?? 0) + regulationMw[unit] * (regulationPrice ?? 0);
}

function curtailedMwOf({ network, units }: DayProblem, hour: HourResult, at: number, unit: number): number {
  if (!followsWeather(network.generators[unit].plant)) return 0;
  return beyondRounding(units[unit].offers[at].rangeMw - hour.generatorMw[unit]);
}

function unitAccounts(problem: DayProblem, running: Running, hours: HourResult[]): UnitAccount[] {
  const { units } = withRunning(problem, running);
  return problem.network.generators.map(({ plant }, unit) => {
    const { bus, offers, standby } = units[unit];
    const [on, { commitment }] = [running[unit], problem.units[unit]];
    const energyMwh = sum(hours, ({ generatorMw }) => generatorMw[unit]);
    const standbyCost = ({ reserveMw, regulationMw }: HourResult): number =>
      reserveMw[unit] * (standby?.reserve[0]?.price ?? 0) +
      regulationMw[unit] * (standby?.regulation[0]?.price ?? 0);
    return {
      ...account(
        energyMwh,
        sum(hours, ({ generatorMw, prices }) => generatorMw[unit] * (prices[bus] ?? 0)),
        sum(hours, (hour) => standbyPayment(hour, unit)),
        sum(hours, (hour, at) => costAt(offers[at], hour.generatorMw[unit]) + standbyCost(hour)),
      ),
      curtailedMwh: sum(hours, (hour, at) => curtailedMwOf(problem, hour, at, unit)),
      emissions: energyMwh * (plant?.tonnesPerMwh ?? 0),
      starts: on && commitment ? on.filter((_, at) => startsAt(on, at, commitment.onBefore)).length : 0,
    };
  });
}

function batteryAccounts({ batteries }: DayProblem, hours: HourResult[]): Account[] {
  return batteries.map(({ bus }, battery) => {
    const traded = (side: number, worth: (hour: HourResult) => number): number =>
      sum(hours, (hour) => Math.max(0, side * hour.storageMw[battery]) * worth(hour));
    const price = ({ prices }: HourResult): number => prices[bus] ?? 0;
    return account(
      traded(1, () => 1),
      traded(1, price),
      0,
      traded(-1, price),
    );
  });
}

/** The load that is served at each bus, fixed and flexible. */
export function servedMw(
  { topology }: Pick<DayProblem, 'topology'>,
  { loadMw, shedMw, demandMw }: HourResult,
): number[] {
  const mw = loadMw.map((load, bus) => load - shedMw[bus]);
  topology.demandBus.forEach((bus, demand) => bus >= 0 && (mw[bus] += demandMw[demand]));
  return mw;
}

function rentOf({ network, topology }: DayProblem, { prices, flowMw, linkMw }: HourResult): number {
  const price = (bus: number): number => prices[bus] ?? 0;
  const { branchFrom, branchTo, linkFrom, linkTo } = topology;
  return (
    sum(flowMw, (mw, at) => mw * (price(branchTo[at]) - price(branchFrom[at]))) +
    sum(
      network.links ?? [],
      (link, at) => deliveredMw(link, linkMw[at]) * price(linkTo[at]) - linkMw[at] * price(linkFrom[at]),
    )
  );
}

/** Who is paid what. Load pays the units' revenue, the batteries' profit and the congestion rent. */
export function accountsOf(
  problem: DayProblem,
  running: Running,
  hours: HourResult[],
): Totals & Pick<ScheduledDay, 'units' | 'batteries' | 'curtailedMw'> {
  const [units, batteries] = [unitAccounts(problem, running, hours), batteryAccounts(problem, hours)];
  const served = hours.map((hour) => servedMw(problem, hour));
  const servedMwh = sum(served, (mw) => sum(mw));
  const energyPayments = sum(hours, ({ prices }, at) =>
    sum(served[at], (mw, bus) => mw * (prices[bus] ?? 0)),
  );
  return {
    units,
    batteries,
    curtailedMw: hours.map((hour, at) => sum(units, (_, unit) => curtailedMwOf(problem, hour, at, unit))),
    emissions: sum(units, ({ emissions }) => emissions),
    shedMwh: beyondRounding(sum(hours, ({ shedMw }) => sum(shedMw))),
    curtailedMwh: sum(units, ({ curtailedMwh }) => curtailedMwh),
    meanPrice: servedMwh > NOTHING ? energyPayments / servedMwh : null,
    loadPayments: energyPayments + sum(hours, (hour) => sum(units, (_, unit) => standbyPayment(hour, unit))),
    congestionRent: sum(hours, (hour) => rentOf(problem, hour)),
    makeWhole: sum([...units, ...batteries], ({ makeWhole }) => makeWhole),
  };
}
