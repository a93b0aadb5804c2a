import { badInput } from '../../engine/failure';
import { demandName, generatorName } from '../../engine/grid/names';
import { scaleLoad } from '../../engine/grid/scale-load';
import type { Network } from '../../engine/grid/network';
import { RULE_NAMES, SETTLEMENT_RULES } from '../../engine/market/settlement/rules';
import type { Account } from '../../engine/market/settlement/settle';
import type { Cell, Table } from '../../formats/table';
import { inMoney, inMw, inPrice } from '../../text/quantities';
import type { Report } from '../study';
import type { OpfInput } from './inputs';
import type { OpfResult, SolvedOpf } from './opf-result';

export function withWarnings(summary: string, warnings: string[]): string {
  return [summary, ...warnings.map((warning) => `Warning: ${warning}`)].join('\n');
}

export function reportOpf(result: OpfResult, { network, loadScale, warnings }: OpfInput): Report {
  const { status, model, verdict } = result;
  if (result.status === 'broken') throw badInput(verdict);
  if (result.status !== 'optimal') {
    const { imbalances, problems } = result;
    const json = {
      status,
      model,
      message: verdict,
      objective: null,
      buses: network.buses.map(({ id }) => ({ id, price: null })),
      imbalances,
      blockingLines: problems.flatMap(({ branches }) => branches.map((at) => endsOf(network, at))),
      warnings,
    };
    const rows = imbalances.map(({ bus, mw }) => [bus, mw]);
    const tables =
      json.blockingLines.length > 0 && rows.length > 0 ? [{ columns: ['Bus', 'Short (MW)'], rows }] : [];
    return { json, summary: withWarnings(verdict, warnings), tables, failed: true };
  }
  const json = solvedJson(result, scaleLoad(network, loadScale));
  const losses =
    model === 'dc' || verdict.includes('losses') ? '' : `, with ${inMw(result.lossesMw)} of losses`;
  const objective = network.demands.some(({ inService }) => inService)
    ? 'Accepted offers less accepted bids come to'
    : 'The cost is';
  const totals = `${objective} ${inMoney(json.objective)} for ${inMw(result.loadMw)} of load${losses}.`;
  return {
    json: { ...json, warnings },
    summary: withWarnings(`${verdict} ${totals}`, warnings),
    tables: tablesOf(json),
  };
}

function endsOf({ branches }: Network, at: number): { from: number; to: number } {
  return { from: branches[at].from, to: branches[at].to };
}

type SolvedJson = ReturnType<typeof solvedJson>;

function solvedJson(result: SolvedOpf, network: Network) {
  const { dispatch, prices, settlement } = result;
  const { clearingPrice, clearedMw, loadValue, welfare, congestionRent, lossSurplus } = settlement;
  const isFull = new Set(result.fullBranches);
  return {
    status: result.status,
    model: result.model,
    message: result.verdict,
    objective: dispatch.objective,
    load: result.loadMw,
    losses: result.lossesMw,
    referenceBuses: result.referenceBuses,
    iterations: result.ac?.iterations ?? [],
    buses: network.buses.map(({ id, loadMw }, at) => ({
      id,
      ...(prices[at] ?? { price: null, energy: null, losses: null, congestion: null, why: null }),
      load: loadMw,
      vm: result.voltagePu?.[at] ?? null,
      va: dispatch.angleDeg[at],
    })),
    lines: network.branches.map(({ limitMw }, at) => ({
      ...endsOf(network, at),
      flow: dispatch.flowMw[at],
      limit: limitMw,
      loading: result.loading[at],
      full: isFull.has(at),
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
    columns: ['Name', 'Bus', 'MW', 'With no network (MW)', 'Constrained'],
    rows: traders.map(({ name, bus, mw, scheduledMw, constrained }) => [
      name,
      bus,
      mw,
      scheduledMw,
      constrained ?? '',
    ]),
  });
  const tables: Table[] = [
    {
      title: 'Prices ($/MWh)',
      columns: [
        'Bus',
        'Price',
        'Energy',
        'Losses',
        'Congestion',
        ...(model === 'dc' ? [] : ['Voltage (pu)']),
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
    traderTable('Generators', generators),
    traderTable('Flexible loads', demands),
    {
      title: 'Lines',
      columns: ['From', 'To', 'Flow (MW)', 'Limit (MW)', 'Shadow price ($/MWh)', 'State'],
      rows: lines.map(({ from, to, flow, limit, shadowPrice, full }) => [
        from,
        to,
        flow,
        limit ?? 'unlimited',
        shadowPrice,
        full ? 'full' : '',
      ]),
    },
    {
      title: `Settlement ($/h): clearing price ${inPrice(settlement.clearingPrice)}, fixed load valued at ${inPrice(settlement.loadValue)}`,
      columns: ['Rule', 'Consumers pay', 'Consumer surplus', 'Producer surplus', 'Rent', 'Uplift', 'Welfare'],
      rows: SETTLEMENT_RULES.map((rule) => {
        const { consumersPay, consumerSurplus, producerSurplus, rent, uplift } = settlement[rule];
        return [
          RULE_NAMES[rule],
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
