import { endsOf, generatorName, storageName } from '../../engine/grid/names';
import type { Network } from '../../engine/grid/network';
import { sizedNetwork } from '../../engine/market/day/market';
import type { DayOutcome, FullLine, ImpossibleDay, ScheduledDay } from '../../engine/market/day/outcome';
import { formatNumber } from '../../formats/numbers';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import { withWarnings } from '../network/case-source';
import type { Report } from '../study';
import type { DayInput } from './inputs';
import { daySentence, splittingSentence } from './sentences';
import { accountsTable, hoursTable, shortagesTable, splittingTable, totalsTable } from './tables';

type Json = Report['json'];

function linesJson({ branches }: Network, lines: FullLine[]): Json[] {
  return lines.map(({ branch, lost, byAngle, shadowPrice }) => ({
    ...endsOf(branches[branch]),
    afterLossOf: lost === null ? null : endsOf(branches[lost]),
    byAngle,
    shadowPrice,
  }));
}

function scheduledJson(day: ScheduledDay, network: Network): Json {
  const { hours, units, batteries, running, curtailedMw, dearest, splittingOutages, ...totals } = day;
  const { buses, branches, generators, storage = [] } = network;
  return {
    ...totals,
    buses: buses.map(({ id }) => id),
    dearest: dearest && { hour: dearest.hour, bus: buses[dearest.bus].id, price: dearest.price },
    units: units.map((account, at) => ({
      name: generatorName(network, at),
      bus: generators[at].bus,
      technology: generators[at].plant?.technology ?? null,
      ...account,
    })),
    storage: batteries.map((account, at) => ({
      name: storageName(network, at),
      bus: storage[at].bus,
      ...account,
    })),
    splittingOutages: splittingOutages.map((branch) => endsOf(branches[branch])),
    hours: hours.map(({ fullLines, ...hour }, at) => ({
      hour: at + 1,
      ...hour,
      curtailedMw: curtailedMw[at],
      on: running.map((on, unit) => on?.[at] ?? generators[unit].inService),
      fullLines: linesJson(network, fullLines),
    })),
  };
}

function impossibleJson(
  { status, hour, cause, shortages, fullLines }: ImpossibleDay,
  network: Network,
): Json {
  return {
    ...{ status, cost: null, emissions: null, shedMwh: null, hours: [], hour, cause },
    shortages: shortages.map((one) => ({
      ...one,
      bus: one.product === 'energy' ? network.buses[one.bus].id : null,
    })),
    fullLines: linesJson(network, fullLines),
  };
}

function carbonWarnings({ carbonPrice, network }: DayInput): string[] {
  return carbonPrice > 0 && !network.generators.some(({ plant }) => plant?.tonnesPerMwh)
    ? [
        t(
          'No unit emits anything, so the carbon price changes nothing. Give the units a technology on Day or Network.',
        ),
      ]
    : [];
}

export function reportDay(day: DayOutcome, input: DayInput): Report {
  const network = sizedNetwork(input);
  const warnings = [...input.warnings, ...carbonWarnings(input)];
  const message = daySentence(day, input);
  if (day.status === 'infeasible')
    return {
      failed: true,
      json: { ...impossibleJson(day, network), message, warnings },
      summary: withWarnings(message, warnings),
      tables: day.shortages.length > 0 ? [shortagesTable(day, network)] : [],
    };
  const totals = t('The cost is {cost} $, and the emissions {emissions} t.', {
    cost: formatNumber(day.cost),
    emissions: formatNumber(day.emissions, 0),
  });
  return {
    json: { ...scheduledJson(day, network), message, warnings },
    summary: withWarnings(sentences(totals, message, splittingSentence(day, network)), warnings),
    tables: [
      totalsTable(day),
      hoursTable(day, network),
      accountsTable(day, network),
      ...(day.splittingOutages.length > 0 ? [splittingTable(day, network)] : []),
    ],
  };
}
