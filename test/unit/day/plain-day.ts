import { range, sum } from 'd3-array';
import { Programme } from '../../../src/engine/numerics/programme';

/** Whether a line's loss leaves every bus joined to the first. */
function staysWhole({ buses, branches }, lost) {
  const reached = new Set([buses[0].id]);
  for (const id of reached)
    branches.forEach(
      ({ from, to }, at) => at !== lost && (from === id || to === id) && reached.add(from).add(to),
    );
  return reached.size === buses.length;
}

/**
 * The day as the manual states it, for a connected grid, sharing nothing with the engine but the solver. Security is a
 * whole copy of the network for each outage. `on` gives the commitment by unit and hour, `charging` the batteries'
 * directions, and `extra` adds load.
 */
export function plainDay(market, { on = [], charging = null, extra = null } = {}) {
  const { network, hours, profiles, rampUp, rampDown, standbyOffers } = market;
  const programme = new Programme();
  const variable = (lower, upper, cost = 0, quadratic = 0) =>
    programme.addVariable({ lower, upper, cost, quadratic });
  const share = (name, at) => profiles[name]?.[at % profiles[name].length] ?? 1;
  const injections = range(hours).map(() => new Map(network.buses.map(({ id }) => [id, []])));
  const held = range(hours).map(() => []);

  network.generators.forEach(({ bus, offer, minMw, maxMw, plant }, unit) => {
    const isThermal = !(plant?.technology in profiles);
    const runs = (at) => (at < 0 ? plant?.onBefore : on[unit]?.[at]) ?? true;
    const leastMw = on[unit] ? minMw : 0;
    const outputs = range(hours).map((at) => {
      const mostMw = runs(at) ? maxMw * share(plant?.technology, at) : 0;
      const carbon = market.carbonPrice * (plant?.tonnesPerMwh ?? 0);
      const output = variable(
        runs(at) ? leastMw : 0,
        mostMw,
        carbon + (offer.linear ?? 0),
        offer.quadratic ?? 0,
      );
      const blocks = offer.blocks?.map(({ mw, price }, block, { length }) => [
        variable(0, block === length - 1 ? Infinity : mw, price),
        -1,
      ]);
      if (blocks) programme.addRow([[output, 1], ...blocks], 0);
      if (runs(at))
        programme.constant += (offer.constant ?? 0) + (on[unit] && !runs(at - 1) ? plant.startCost : 0);
      const reserve = variable(
        0,
        isThermal ? standbyOffers.reserve.share * maxMw : 0,
        standbyOffers.reserve.price,
      );
      programme.addRow(
        [
          [output, 1],
          [reserve, 1],
        ],
        -Infinity,
        mostMw,
      );
      held[at].push([reserve, 1]);
      injections[at].get(bus).push([output, 1]);
      return output;
    });
    for (let at = 1; at < hours && isThermal; at++) {
      const limitMw = (ramp) => Math.max((ramp ?? 1) * maxMw, runs(at) === runs(at - 1) ? 0 : leastMw);
      programme.addRow(
        [
          [outputs[at], 1],
          [outputs[at - 1], -1],
        ],
        -limitMw(rampDown),
        limitMw(rampUp),
      );
    }
  });

  network.storage?.forEach(({ bus, powerMw, energyMwh, efficiency }) => {
    const levels = range(hours).map(() => variable(0, energyMwh));
    levels.forEach((level, at) => {
      const [charge, discharge] = [false, true].map((closed) =>
        variable(0, charging?.[at] === closed ? 0 : powerMw),
      );
      programme.addRow(
        [
          [level, 1],
          [levels.at(at - 1), -1],
          [charge, -efficiency],
          [discharge, 1 / efficiency],
        ],
        0,
      );
      injections[at].get(bus).push([discharge, 1], [charge, -1]);
    });
  });

  for (const [at, into] of injections.entries()) {
    const scale = market.loadScale * share('load', at);
    const loadMw = network.buses.map(
      (bus, position) => scale * bus.loadMw + (extra?.at === at && extra.bus === position ? extra.mw : 0),
    );
    programme.addRow(
      held[at],
      market.reserveShare * scale * sum(network.buses, (bus) => bus.loadMw),
      Infinity,
    );
    for (const { bus, maxMw, bid } of network.demands)
      into.get(bus).push([variable(0, scale * maxMw, -bid.linear, -bid.quadratic / scale), -1]);
    for (const { from, to, minMw, maxMw, lossShare } of network.links ?? []) {
      const flow = variable(minMw, maxMw);
      into.get(from).push([flow, -1]);
      into.get(to).push([flow, 1 - lossShare]);
    }
    if (market.lostLoadPrice !== null)
      network.buses.forEach(({ id }, bus) =>
        into.get(id).push([variable(0, Math.max(0, loadMw[bus]), market.lostLoadPrice), 1]),
      );
    const outages = market.secure
      ? range(network.branches.length).filter((lost) => staysWhole(network, lost))
      : [];
    for (const lost of [-1, ...outages]) {
      const angles = new Map(
        network.buses.map(({ id }, bus) => [id, bus === 0 ? variable(0, 0) : variable(-Infinity, Infinity)]),
      );
      const rows = new Map(
        network.buses.map(({ id }, bus) => [id, programme.addRow(into.get(id), loadMw[bus])]),
      );
      network.branches.forEach(({ from, to, reactancePu, tap, limitMw, shiftDeg }, branch) => {
        if (branch === lost) return;
        const flow = variable(-(limitMw ?? Infinity), limitMw ?? Infinity);
        programme.addRow(
          [
            [flow, reactancePu * tap],
            [angles.get(from), -1],
            [angles.get(to), 1],
          ],
          (-shiftDeg * Math.PI * network.baseMva) / 180,
        );
        programme.addTerm(rows.get(from), flow, -1);
        programme.addTerm(rows.get(to), flow, 1);
      });
    }
  }
  return programme;
}

/** Every list of this many yes-or-no choices. */
export const everyPattern = (count) =>
  range(2 ** count).map((bits) => range(count).map((at) => Boolean((bits >> at) & 1)));

/** A run or a pause may be cut short only by the end of the day. */
export function keepsLeastTimes(on, { leastUpHours, leastDownHours, onBefore }) {
  return on.every(
    (now, at) =>
      now === (on[at - 1] ?? onBefore) ||
      on.slice(at, at + (now ? leastUpHours : leastDownHours)).every((later) => later === now),
  );
}
