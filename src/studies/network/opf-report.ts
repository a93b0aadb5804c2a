import { badInput } from '../../engine/failure';
import { demandName, endsOf, generatorName } from '../../engine/grid/names';
import { scaleLoad } from '../../engine/grid/scale-load';
import type { Network } from '../../engine/grid/network';
import { SETTLEMENT_RULES } from '../../engine/market/settlement/rules';
import type { Account } from '../../engine/market/settlement/settle';
import type { Cell, Table } from '../../formats/table';
import { inMoney, inMw, inPrice } from '../../text/quantities';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import type { Report } from '../study';
import { withWarnings } from './case-source';
import type { OpfInput } from './inputs';
import type { ExplainedPrice, OpfResult, SolvedOpf } from './opf-result';
import { opfSentence, priceSentence, ruleName } from './sentences';
import { unheldWarnings } from './spread-sentences';

export function reportOpf(result: OpfResult, { network, loadScale, warnings }: OpfInput): Report {
  const { status, model } = result;
  const verdict = opfSentence(result);
  if (result.status === 'broken') throw badInput(result.reason);
  if (result.status !== 'optimal') {
    const { imbalances, problems } = result;
    const json = {
      status,
      model,
      message: verdict,
      objective: null,
      buses: network.buses.map(({ id }) => ({ id, price: null })),
      imbalances,
      blockingLines: problems.flatMap(({ branches }) => branches.map((at) => endsOf(network.branches[at]))),
      warnings,
    };
    const rows = imbalances.map(({ bus, mw }) => [bus, mw]);
    const tables =
      json.blockingLines.length > 0 && rows.length > 0
        ? [{ columns: [t('Bus'), t('Short (MW)')], rows }]
        : [];
    return { json, summary: withWarnings(verdict, warnings), tables, failed: true };
  }
  const json = solvedJson(result, scaleLoad(network, loadScale));
  const lossesAreTold = result.spread?.causes[0]?.cause === 'losses';
  const allWarnings = [...warnings, ...unheldWarnings(result.unheld)];
  const totals = t(
    '{hasBids, select, true {Accepted offers less accepted bids come to} other {The cost is}} {objective} for {load} of load{withLosses, select, true {, with {losses} of losses} other {}}.',
    {
      hasBids: network.demands.some(({ inService }) => inService),
      objective: inMoney(json.objective),
      load: inMw(result.loadMw),
      withLosses: model !== 'dc' && !lossesAreTold,
      losses: inMw(result.lossesMw),
    },
  );
  return {
    json: { ...json, warnings: allWarnings },
    summary: withWarnings(sentences(verdict, totals), allWarnings),
    tables: tablesOf(json),
  };
}

function priceJson(explained: ExplainedPrice | null) {
  if (!explained) return { price: null, energy: null, losses: null, congestion: null, why: null };
  const { price, energy, losses, congestion } = explained;
  return { price, energy, losses, congestion, why: priceSentence(explained) };
}

type SolvedJson = ReturnType<typeof solvedJson>;

function solvedJson(result: SolvedOpf, network: Network) {
  const { dispatch, prices, settlement } = result;
  const { clearingPrice, clearedMw, loadValue, welfare, congestionRent, lossSurplus } = settlement;
  const [isFull, isAtAngle] = [new Set(result.fullBranches), new Set(result.angleLimitedBranches)];
  return {
    status: result.status,
    model: result.model,
    message: opfSentence(result),
    objective: dispatch.objective,
    load: result.loadMw,
    losses: result.lossesMw,
    referenceBuses: result.referenceBuses,
    iterations: result.ac?.iterations ?? [],
    buses: network.buses.map(({ id, loadMw }, at) => ({
      id,
      ...priceJson(prices[at]),
      load: loadMw,
      vm: result.voltagePu?.[at] ?? null,
      va: dispatch.angleDeg[at],
    })),
    lines: network.branches.map(({ limitMw }, at) => ({
      ...endsOf(network.branches[at]),
      flow: dispatch.flowMw[at],
      limit: limitMw,
      loading: result.loading[at],
      full: isFull.has(at),
      atAngleLimit: isAtAngle.has(at),
      shadowPrice: dispatch.shadowPrice[at],
    })),
    generators: tradersJson(network.generators, settlement.generators, (at) => generatorName(network, at)),
    demands: tradersJson(network.demands, settlement.demands, (at) => demandName(network, at)),
    settlement: {
      clearingPrice,
      clearedMw,
      loadValue,
      welfare,
      congestionRent,
      lossSurplus,
      ...settlement.rules,
    },
  };
}

type TraderJson = Omit<Account, 'position'>;

function tradersJson(
  elements: { bus: number }[],
  accounts: Account[],
  nameOf: (at: number) => string,
): TraderJson[] {
  const accountAt = new Map(accounts.map(({ position, ...account }) => [position, account]));
  const idle = {
    mw: 0,
    scheduledMw: 0,
    constrained: null,
    value: 0,
    uplift: 0,
    payment: { nodal: 0, uniform: 0, payAsBid: 0 },
  };
  return elements.map(({ bus }, at) => accountAt.get(at) ?? { name: nameOf(at), bus, ...idle });
}

function tablesOf({ model, buses, lines, generators, demands, settlement }: SolvedJson): Table[] {
  const ifLossy = (cell: Cell): Cell[] => (model === 'dc' ? [] : [cell]);
  const traderTable = (title: string, traders: TraderJson[]): Table => ({
    title,
    columns: [t('Name'), t('Bus'), 'MW', t('With no network (MW)'), t('Constrained')],
    rows: traders.map(({ name, bus, mw, scheduledMw, constrained }) => [
      name,
      bus,
      mw,
      scheduledMw,
      constrained ? t('{constrained, select, on {on} other {off}}', { constrained }) : '',
    ]),
  });
  const tables: Table[] = [
    {
      title: t('Prices ($/MWh)'),
      columns: [
        t('Bus'),
        t('Price'),
        t('Energy'),
        t('Losses'),
        t('Congestion'),
        ...(model === 'dc' ? [] : [t('Voltage (pu)')]),
      ],
      rows: buses.map(({ id, price, energy, losses, congestion, vm }) => [
        id,
        price,
        energy,
        losses,
        congestion,
        ...ifLossy(vm),
      ]),
    },
    traderTable(t('Generators'), generators),
    traderTable(t('Flexible loads'), demands),
    {
      title: t('Lines'),
      columns: [t('From'), t('To'), t('Flow (MW)'), t('Limit (MW)'), t('Shadow price ($/MWh)'), t('State')],
      rows: lines.map(({ from, to, flow, limit, shadowPrice, full, atAngleLimit }) => [
        from,
        to,
        flow,
        limit ?? t('unlimited'),
        shadowPrice,
        full ? t('full') : atAngleLimit ? t('at its angle limit') : '',
      ]),
    },
    {
      title: t('Settlement ($/h): clearing price {price}, fixed load valued at {value}', {
        price: inPrice(settlement.clearingPrice),
        value: inPrice(settlement.loadValue),
      }),
      columns: [
        t('Rule'),
        t('Consumers pay'),
        t('Consumer surplus'),
        t('Producer surplus'),
        t('Rent'),
        t('Uplift'),
        t('Welfare'),
      ],
      rows: SETTLEMENT_RULES.map((rule) => {
        const { consumersPay, consumerSurplus, producerSurplus, rent, uplift } = settlement[rule];
        return [
          ruleName(rule),
          consumersPay,
          consumerSurplus,
          producerSurplus,
          rent,
          uplift,
          settlement.welfare,
        ];
      }),
    },
  ];
  return tables
    .filter(({ rows }) => rows.length > 0)
    .map((table) => ({ ...table, rows: table.rows.map((row) => row.map(withoutNoise)) }));
}

/** An interior point leaves millionths of a MW on units that are off. */
function withoutNoise(cell: Cell): Cell {
  return typeof cell === 'number' ? Math.round(cell * 1e4) / 1e4 + 0 : cell;
}
