import type { LineEnds } from '../../engine/grid/names';
import type { TraderKind } from '../../engine/grid/reasons';
import type { CapacityCause, Imbalance, ShortfallCause } from '../../engine/market/reasons';
import { formatExact, formatNumber } from '../../formats/numbers';
import { busesNamed, linesNamed, linksNamed } from '../grid-words';
import { capitalised, sentences, shortList } from '../lists';
import { inMw } from '../quantities';
import { t } from '../t';
import type { Wordings } from '../wordings';

const theLine = ({ from, to }: LineEnds): string => t('The line from bus {from} to bus {to}', { from, to });

const theTrader = ({ kind, name }: { kind: TraderKind; name: string }): string =>
  t('{kind, select, generator {Generator {name}} other {Flexible load {name}}}', { kind, name });

const wiring = {
  'network-problems': ({ first, more }, explain) =>
    sentences(
      explain(first),
      t('{more, plural, one {There is {more} more problem.} other {There are {more} more problems.}}', {
        more,
      }),
    ),
  'network-without-buses': () => t('The network has no buses yet.'),
  'network-out-of-service': () => t('Every bus is out of service.'),
  'network-without-generator': () => t('The network has no generator in service.'),
  'bus-number-repeated': ({ bus }) => t('More than one bus has the number {bus}.', { bus }),
  'line-at-missing-bus': ({ line, bus }) =>
    t('{part} is connected to bus {bus}, which does not exist.', { part: theLine(line), bus }),
  'trader-at-missing-bus': (trader) =>
    t('{part} is connected to bus {bus}, which does not exist.', {
      part: theTrader(trader),
      bus: trader.bus,
    }),
  'line-faulty': ({ line, fault }) =>
    t(
      '{fault, select, loop {{line} starts and ends at the same bus.} zeroReactance {{line} has zero reactance.} tinyReactance {{line} has a reactance too near zero to calculate with.} negativeTap {{line} has a negative tap ratio.} negativeLimit {{line} has a negative limit.} other {{line} has a lowest angle above its highest.}}',
      { line: theLine(line), fault },
    ),
  'link-faulty': ({ link, fault }) =>
    t(
      '{fault, select, missingBus {{link} is connected to a bus that does not exist.} loop {{link} starts and ends at the same bus.} crossedLimits {{link} has a least flow above its greatest.} crossedReactive {{link} has a reactive minimum above its maximum.} other {{link} must lose from 0% to under 100% of its flow.}}',
      { link: linksNamed([link]), fault },
    ),
  'links-not-modelled': () => t('This study does not model DC links. Take them out of service.'),
  'battery-at-missing-bus': ({ bus }) =>
    t('A battery is connected to bus {bus}, which does not exist.', { bus }),
  'load-stranded': ({ buses, mw }) =>
    capitalised(
      t('{buses} {count, plural, one {has} other {have}} {load} of load and no connection to a generator.', {
        buses: busesNamed(buses),
        count: buses.length,
        load: inMw(mw),
      }),
    ),
  'flows-undetermined': () =>
    t('The reactances are zero or cancel each other, so the flows are not determined.'),
  'branch-not-in-network': (values) =>
    t('There is no branch {branch}: the network has {count}, counted from 0.', values),
} satisfies Partial<Wordings>;

const powerFlows = {
  'set-point-not-positive': ({ bus, voltagePu }) =>
    t('Bus {bus} is set to hold {voltage} pu. A voltage must be above zero.', {
      bus,
      voltage: formatExact(voltagePu),
    }),
  'operating-point-misfit': () =>
    t('The operating point must give one output for each generator and each flexible load.'),
  'power-flow-diverged': ({ worstBus, gap }) =>
    sentences(
      t('The power flow did not converge; the largest mismatch is at bus {bus}.', { bus: worstBus }),
      gap &&
        t(
          'The scheduled generation is {gap} {short, select, true {short of} other {above}} the load of {load}, all of which falls on reference bus {bus}.',
          {
            gap: inMw(Math.abs(gap.gapMw)),
            short: gap.gapMw > 0,
            load: inMw(gap.loadMw),
            bus: gap.referenceBus,
          },
        ),
      t('The network may be unable to carry these flows at any voltage.'),
    ),
  'power-flow-collapsed': () =>
    t(
      'The power flow converges only if generators may pass their reactive limits: within them, the voltage collapses.',
    ),
} satisfies Partial<Wordings>;

const offersAndLimits = {
  'offers-missing': ({ names, fromAll }) =>
    fromAll
      ? t('Costs are missing: no generator has an offer, and a dispatch needs one from each.')
      : t('Costs are missing: there is no offer from {names}, and a dispatch needs one from each.', {
          names: shortList(names),
        }),
  'trader-minimum-above-maximum': (trader) =>
    t('{trader} at bus {bus} has a minimum of {minimum}, above its maximum of {maximum}.', {
      trader: theTrader(trader),
      bus: trader.bus,
      minimum: inMw(trader.minMw),
      maximum: inMw(trader.maxMw),
    }),
  'trader-block-negative': (trader) =>
    t('{trader} at bus {bus} has a block of negative size.', { trader: theTrader(trader), bus: trader.bus }),
  'trader-curve-reversed': ({ kind, name, bus }) =>
    kind === 'generator'
      ? t(
          'Generator {name} at bus {bus} has an offer whose price falls as output rises; it must stay level or rise.',
          { name, bus },
        )
      : t(
          'Flexible load {name} at bus {bus} has a bid whose price rises with consumption; it must stay level or fall.',
          { name, bus },
        ),
  'voltage-limits-crossed': ({ bus, minVoltagePu, maxVoltagePu }) =>
    t('Bus {bus} has voltage limits of {lowest} to {highest} pu, which allow no voltage.', {
      bus,
      lowest: formatExact(minVoltagePu),
      highest: formatExact(maxVoltagePu),
    }),
  'reactive-limits-crossed': (values) =>
    t('Generator {name} at bus {bus} has a reactive minimum above its maximum.', values),
  'reactive-cost-reversed': (values) =>
    t(
      'Generator {name} at bus {bus} has a reactive cost whose price falls as its Mvar rise; it must stay level or rise.',
      values,
    ),
  'curve-of-high-degree': (trader) =>
    t(
      '{trader} at bus {bus} has a cost of degree three or more. Only the dispatch of one hour on Network takes that: give it a quadratic cost, or blocks.',
      { trader: theTrader(trader), bus: trader.bus },
    ),
  'link-cost-unusable': ({ link }) =>
    t('{link} needs a cost whose price stays level or rises with its flow, of degree two at most.', {
      link: linksNamed([link]),
    }),
  'high-degree-unsettled': () =>
    t('The dispatch did not converge on the costs of degree three or more. Try quadratic costs, or blocks.'),
  'too-many-buses-for-ac': ({ count, limit }) =>
    t(
      'The network has {count} buses. The linearised and AC models take up to {limit}; the DC model takes more.',
      { count: formatNumber(count), limit: formatNumber(limit) },
    ),
  'programme-cost-invalid': () => t('A cost is not a number, or is not convex.'),
  'programme-limit-invalid': () => t('A limit is not a number.'),
} satisfies Partial<Wordings>;

function imbalanceInWords({ amount, unit, buses }: Imbalance): string {
  return t(
    '{amount} {short, select, true {short} other {in excess}}{located, select, true { at {buses}} other {}}',
    {
      amount: inMw(Math.abs(amount), unit),
      short: amount > 0,
      located: buses.length > 0,
      buses: busesNamed(buses),
    },
  );
}

function capacitySentence({ isShort, island, loadMw, lossMw, outputMw }: CapacityCause): string {
  return t(
    '{apart, select, true {On the island of {buses}, the} other {The}} load is {load}{lossy, select, true {, the lines lose {losses}} other {}} and the generators {isShort, select, true {can make at most} other {must make at least}} {output}.',
    {
      apart: island !== null,
      buses: busesNamed(island ?? []),
      load: inMw(loadMw),
      lossy: lossMw !== null,
      losses: inMw(lossMw ?? 0),
      isShort,
      output: inMw(outputMw),
    },
  );
}

export function causeSentence(cause: ShortfallCause): string {
  switch (cause.kind) {
    case 'capacity':
      return capacitySentence(cause);
    case 'full-lines':
      return sentences(
        cause.lines.length > 0 &&
          capitalised(
            t('{lines} {count, plural, one {is} other {are}} full.', {
              lines: linesNamed(cause.lines),
              count: cause.lines.length,
            }),
          ),
        cause.links &&
          t('{links} {count, plural, one {is at its limit} other {are at their limits}}.', {
            links: linksNamed(cause.links),
            count: cause.links.length,
          }),
        cause.angleLimited.length > 0 &&
          capitalised(
            t('{lines} {count, plural, one {is at its angle limit} other {are at their angle limits}}.', {
              lines: linesNamed(cause.angleLimited),
              count: cause.angleLimited.length,
            }),
          ),
      );
    case 'low-voltage':
      return t('The voltage is at its lower limit at {buses}.', { buses: busesNamed(cause.buses) });
    case 'set-points':
      return t('The network cannot carry more at these voltage set points.');
    case 'ac-limits':
      return t('Limits on voltages or reactive power are in the way.');
  }
}

const dispatches = {
  'dispatch-infeasible': () => t('Infeasible: no dispatch meets all the limits.'),
  'dispatch-unbalanced': ({ imbalances, cause, setPointsHeld = false }) =>
    sentences(
      t(
        '{setPointsHeld, select, true {No dispatch with the voltage set points held} other {Infeasible}}: {amounts}.',
        {
          setPointsHeld,
          amounts: shortList(imbalances.map(imbalanceInWords)),
        },
      ),
      causeSentence(cause),
      setPointsHeld && t('The AC model can move the voltages, and may find one.'),
    ),
  'dispatch-short-before-losses': ({ loadMw, supplyMw }) =>
    t(
      'Infeasible: at least {missing} short. Before any losses, the fixed load is {load} and the generators can supply at most {supply} of it.',
      { missing: inMw(loadMw - supplyMw), load: inMw(loadMw), supply: inMw(supplyMw) },
    ),
  'dispatch-forces-overload': ({ lines, excessMw }) =>
    t(
      'Infeasible: whatever is generated, phase shifts or angle limits force {lines} outside the limits by {excess}.',
      { lines: linesNamed(lines), excess: inMw(excessMw) },
    ),
  'dispatch-unbounded': () => t('The cost has no floor: a generator without a maximum can sell without end.'),
  'dc-dispatch-diverged': () =>
    t('The solver did not converge. Look for extreme reactances, limits or prices.'),
  'linearised-dispatch-diverged': ({ setback }) =>
    ({
      'power-flow': t(
        'The linearised dispatch did not converge, because its power flow found no solution with the voltage set points held. The AC model may find one by moving them.',
      ),
      limits: t(
        'The linearised dispatch did not converge to a point within the line limits. Try the AC model.',
      ),
      unsettled: t('The linearised dispatch did not converge: the outputs kept moving. Try the AC model.'),
    })[setback],
  'ac-dispatch-diverged': () =>
    t(
      'The AC dispatch did not converge from any of its starts, so it is not known whether a dispatch exists. Look for extreme impedances or limits, or try the DC model.',
    ),
} satisfies Partial<Wordings>;

const studyInputs = {
  'load-sweep-backwards': () => t('maxScale must be above minScale.'),
  'load-sweep-too-fine': () => t('points is too many for a network of this size.'),
  'link-to-missing-bus': () => t('A link names a bus that is not in the list.'),
} satisfies Partial<Wordings>;

export const gridReasons = { ...wiring, ...powerFlows, ...offersAndLimits, ...dispatches, ...studyInputs };
