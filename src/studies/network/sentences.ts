import type { DispatchModel } from '../../engine/market/dispatch-result';
import type { SweepPoint } from '../../engine/market/load-sweep';
import type { CongestionCause, ExplainedPrice, PriceSetter } from '../../engine/market/price-causes';
import { NEGLIGIBLE_PRICE } from '../../engine/market/price-parts';
import type { SettlementRule } from '../../engine/market/settlement/rules';
import type { StaircaseStep } from '../../engine/market/settlement/staircases';
import { formatFixed, formatNumber } from '../../formats/numbers';
import { explain } from '../../text/explain';
import { busesNamed, lineName, linesNamed, linksNamed } from '../../text/grid-words';
import { capitalised, sentences, shortList } from '../../text/lists';
import { inMw, inPrice } from '../../text/quantities';
import { t } from '../../text/t';
import type { OpfResult } from './opf-result';
import type { PowerFlowResult, SensitivitiesResult } from './power-flow-inputs';
import { spreadSentence } from './spread-sentences';

export function ruleName(rule: SettlementRule): string {
  return t('{rule, select, nodal {Nodal} uniform {Uniform with uplift} other {Pay as bid}}', { rule });
}

export function stepName({ name, position }: StaircaseStep): string {
  return position === null ? t('Fixed load') : name;
}

/** Why the prices are level or why they are not, or why there are none. */
export function opfSentence(result: OpfResult): string {
  if (result.status !== 'optimal') return explain(result.reason);
  return result.spread ? spreadSentence(result.spread, result.lossesMw) : t('No bus has a price.');
}

function marginalOf(setters: PriceSetter[]): string {
  const sides = [...new Set(setters.map(({ side }) => side))];
  const kinds = sides.map((side) =>
    t(
      '{sells, select, true {{many, select, true {offers} other {offer}}} other {{many, select, true {bids} other {bid}}}}',
      {
        sells: side > 0,
        many: setters.length > sides.length,
      },
    ),
  );
  return t('the marginal {kinds} of {names}', {
    kinds: shortList(kinds),
    names: shortList(setters.map(({ name }) => name)),
  });
}

function signed(price: number): string {
  return t('{adds, select, true {plus} other {less}} {price}', {
    adds: price > 0,
    price: inPrice(Math.abs(price)),
  });
}

function congestionPart(congestion: number, cause: CongestionCause): string {
  const amount = signed(congestion);
  const adds = congestion > 0;
  switch (cause.kind) {
    case 'line':
      return t(
        '{amount} {weight, select, all {because} most {mainly because} other {partly because}} load here {adds, select, true {pushes more onto} other {relieves}} the full line {line}',
        { amount, weight: cause.weight, adds, line: lineName(cause.line) },
      );
    case 'angle':
      return t(
        '{amount} {weight, select, all {because} most {mainly because} other {partly because}} load here {adds, select, true {presses on} other {relieves}} the angle limit of line {line}',
        { amount, weight: cause.weight, adds, line: lineName(cause.line) },
      );
    case 'voltage-limits':
      return t(
        '{amount} {weight, select, all {because} most {mainly because} other {partly because}} of voltage and reactive power limits in the network',
        { amount, weight: cause.weight },
      );
    case 'tie':
      return t('{amount} because of limits that are only just reached', { amount });
    case 'other-limits':
      return t('{amount} because of other limits in the network', { amount });
  }
}

function basisSentence({ bus, referenceBus, basis, ...parts }: ExplainedPrice): string {
  const price = inPrice(parts.price);
  switch (basis.kind) {
    case 'parts': {
      const [first, second = ''] = [
        Math.abs(parts.losses) >= NEGLIGIBLE_PRICE &&
          t('{amount} for the change in losses that more load here causes', { amount: signed(parts.losses) }),
        basis.congestion !== null && congestionPart(parts.congestion, basis.congestion),
      ].filter((part) => part !== false);
      return t(
        'Bus {bus} pays {price}: {energy} for energy at bus {referenceBus}, {first}{both, select, true {, and {second}} other {}}.',
        { bus, price, energy: inPrice(parts.energy), referenceBus, first, both: second !== '', second },
      );
    }
    case 'unhindered':
      return t('Bus {bus} pays {price}, {source}, and no full line stands in the way.', {
        bus,
        price,
        source:
          basis.setters.length > 0 ? marginalOf(basis.setters) : t('the cost of the last MW that can be had'),
      });
    case 'link':
      return t(
        'Bus {bus} pays {price}: one more MW would be met through {link}, from bus {farBus} at {farPrice}{same, select, true {} other {, with the losses and costs of the link}}.',
        {
          bus,
          price,
          link: linksNamed([basis.link]),
          farBus: basis.farBus,
          farPrice: inPrice(basis.farPrice),
          same: price === inPrice(basis.farPrice),
        },
      );
    case 'as-reference':
      if (price !== inPrice(parts.energy))
        return t('Bus {bus} pays {price}, within a cent of the {energy} at bus {referenceBus}.', {
          bus,
          price,
          energy: inPrice(parts.energy),
          referenceBus,
        });
      return t(
        'Bus {bus} pays {price}, the same as bus {referenceBus}: moving power between them adds no cost.',
        { bus, price, referenceBus },
      );
    case 'reference':
      return sentences(
        basis.setters.length > 0
          ? t('Bus {bus} pays {price}, {source}.', { bus, price, source: marginalOf(basis.setters) })
          : t('Bus {bus} pays {price}.', { bus, price }),
        t('It is the reference bus, so its price counts as all energy.'),
      );
  }
}

/** Why one bus's price is what it is. */
export function priceSentence(price: ExplainedPrice): string {
  const moves = price.moves.map(({ side, name, mw }) =>
    t('{amount} {rises, select, true {more} other {less}} {sells, select, true {from} other {for}} {name}', {
      amount: inMw(Number(Math.abs(mw).toFixed(2))),
      rises: side * mw > 0,
      sells: side > 0,
      name,
    }),
  );
  return sentences(
    basisSentence(price),
    moves.length > 0 && t('One more MW here means {moves}.', { moves: shortList(moves) }),
  );
}

export function powerFlowSentence(flow: PowerFlowResult): string {
  if (flow.status !== 'converged') return explain(flow.reason);
  const { lowestVoltage, highestVoltage, busesOutOfRange, overloadedLines, limitedBuses } = flow;
  const [losses, low, high] = [
    inMw(flow.lossMw),
    formatFixed(lowestVoltage.pu, 3),
    formatFixed(highestVoltage.pu, 3),
  ];
  return sentences(
    low === high
      ? t('The lines lose {losses}, and every voltage is {low} pu.', { losses, low })
      : t(
          'The lines lose {losses}, and voltages run from {low} pu at bus {lowest} to {high} pu at bus {highest}.',
          { losses, low, lowest: lowestVoltage.bus, high, highest: highestVoltage.bus },
        ),
    busesOutOfRange.length > 0 &&
      t('The voltage is outside its limits at {buses}.', { buses: busesNamed(busesOutOfRange) }),
    overloadedLines.length > 0 &&
      capitalised(
        t('{lines} {count, plural, one {is} other {are}} overloaded.', {
          lines: linesNamed(overloadedLines),
          count: overloadedLines.length,
        }),
      ),
    limitedBuses.length > 0 &&
      capitalised(
        t(
          '{buses} {count, plural, one {is} other {are}} at a reactive limit, and off the voltage set point.',
          { buses: busesNamed(limitedBuses), count: limitedBuses.length },
        ),
      ),
  );
}

export function sensitivitiesSentence(found: SensitivitiesResult): string {
  if (found.status !== 'converged') return explain(found.reason);
  const { line, strongest } = found;
  const subject = line
    ? t('the flow on line {line} (now {flow} MW)', {
        line: lineName(line),
        flow: formatNumber(line.flowMw, 1),
      })
    : t('the losses');
  // The straight apostrophe is part of the released JSON. ICU reads two as one.
  if (Math.abs(strongest.factor) < 1e-9) return t("No bus''s injection changes {subject}.", { subject });
  return t(
    'One more MW put in at bus {bus}, and taken out at the reference bus, {raises, select, true {raises} other {lowers}} {subject} by {change} MW. No bus has more effect.',
    {
      bus: strongest.bus,
      raises: strongest.factor > 0,
      subject,
      change: formatNumber(Math.abs(strongest.factor), 3),
    },
  );
}

/** For a sweep that has finished. */
export function sweepSentence(points: SweepPoint[], model: DispatchModel): string {
  const solved = points.filter(({ status }) => status === 'optimal');
  const held = model === 'linearised';
  if (solved.length === 0)
    return t(
      'No dispatch was found at any of these loads{held, select, true { with the voltage set points held} other {}}.',
      { held },
    );
  const [first, last] = [solved[0], solved[solved.length - 1]];
  const congested = solved.find(({ bindingBranches }) => bindingBranches.length > 0);
  const shed = solved.find(({ shedMw }) => shedMw);
  const beyond = points[points.indexOf(last) + 1];
  const [firstPrice, lastPrice] = [first, last].map(({ highestPrice }) => inPrice(highestPrice ?? 0));
  return sentences(
    t(
      'From {least} to {most} of load, the highest price {same, select, true {starts and ends at {lastPrice}} other {goes from {firstPrice} to {lastPrice}}}.',
      {
        least: inMw(first.loadMw),
        most: inMw(last.loadMw),
        same: firstPrice === lastPrice,
        firstPrice,
        lastPrice,
      },
    ),
    congested
      ? t('{isFull, select, true {A line is full} other {A line is at its angle limit}} by {load}.', {
          isFull: congested.bindingBranches.length > congested.angleLimitedBranches.length,
          load: inMw(congested.loadMw),
        })
      : t('No line limit raises the cost.'),
    shed && t('By {load}, some of the load is shed.', { load: inMw(shed.loadMw) }),
    beyond?.status === 'infeasible' &&
      t('{load} cannot be served{held, select, true { with the voltage set points held} other {}}.', {
        load: inMw(beyond.loadMw),
        held,
      }),
  );
}
