import type { ReactElement } from 'react';
import { RULE_NAMES, SETTLEMENT_RULES, type SettlementRule } from '../../../engine/market/settlement/rules';
import type { Account, Settlement } from '../../../engine/market/settlement/settle';
import { formatNumber } from '../../../formats/numbers';
import { shortList } from '../../../text/lists';
import { inMoney, inMw, inPrice } from '../../../text/quantities';
import { NumberField } from '../../../ui/controls/NumberField';
import { BarFigure } from '../../../ui/figure/BarFigure';
import { Panel } from '../../../ui/layout/Panel';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import { store } from '../store';

const SHARES = [
  { key: 'consumerSurplus', label: 'Consumer surplus', colour: 0 },
  { key: 'producerSurplus', label: 'Producer surplus', colour: 2 },
  { key: 'rent', label: 'Rent', colour: 1 },
  { key: 'uplift', label: 'Uplift', colour: 3 },
] as const;
const MOST_NAMED = 3;

export function auctionVerdict({ clearingPrice, clearedMw, generators, demands, rules }: Settlement): string {
  const clearing = `With no network, ${inMw(clearedMw)} would clear at ${inPrice(clearingPrice)}.`;
  const moves = (['on', 'off'] as const).flatMap((way) => {
    const names = [...generators, ...demands]
      .filter(({ constrained }) => constrained === way)
      .map(({ name }) => name);
    return names.length > 0
      ? [`${names.length > MOST_NAMED ? `${names.length} units` : shortList(names)} ${way}`]
      : [];
  });
  if (moves.length === 0) return `${clearing} The network changes nobody's output, so there is no uplift.`;
  return `${clearing} The network constrains ${moves.join(', and ')}, for an uplift of ${inMoney(rules.uniform.uplift)}.`;
}

export function SettlementFigure({
  settlement,
  caption,
}: {
  settlement?: Settlement;
  caption: string;
}): ReactElement {
  const worth = settlement ? ` Fixed load is valued at ${inPrice(settlement.loadValue)}.` : '';
  return (
    <BarFigure
      title="Who gets the welfare"
      caption={caption + worth}
      height={190}
      stacked
      categories={['Nodal', 'Uniform', 'As bid']}
      xLabel="Settlement rule"
      y={{ label: 'Welfare ($/h)' }}
      bars={SHARES.map(({ key, label, colour }) => ({
        label,
        colour,
        values: SETTLEMENT_RULES.map((rule) => settlement?.rules[rule][key] ?? null),
      }))}
    />
  );
}

function ruleColumns({ rules, welfare }: Settlement): Column<SettlementRule>[] {
  const amounts = [{ key: 'consumersPay', label: 'Consumers pay' } as const, ...SHARES];
  return [
    { label: 'Rule', value: (rule) => RULE_NAMES[rule] },
    ...amounts.map(({ key, label }) => ({
      label,
      unit: '$/h',
      decimals: 0,
      value: (rule: SettlementRule) => rules[rule][key],
    })),
    { label: 'Welfare', unit: '$/h', decimals: 0, value: () => welfare },
  ];
}

const ACCOUNT_COLUMNS: Column<Account>[] = [
  { label: 'Name', value: ({ name }) => name },
  { label: 'Bus', value: ({ bus }) => `${bus}` },
  { label: 'Auction', unit: 'MW', value: ({ scheduledMw }) => scheduledMw },
  { label: 'Dispatch', unit: 'MW', value: ({ mw }) => mw },
  { label: 'Constrained', value: ({ constrained }) => constrained },
  ...SETTLEMENT_RULES.map((rule) => ({
    label: RULE_NAMES[rule],
    unit: '$/h',
    decimals: 0,
    value: ({ payment }: Account) => payment[rule],
  })),
];

export function SettlementTables({
  settlement,
  loadValue,
}: {
  settlement: Settlement;
  loadValue: number | null;
}): ReactElement {
  const accounts = [
    { title: 'What generators are paid', rows: settlement.generators },
    { title: 'What flexible loads pay', rows: settlement.demands },
  ];
  return (
    <>
      <Panel
        title="Three ways to settle one dispatch"
        wide
        actions={
          <NumberField
            label="Value of fixed load"
            unit="$/MWh"
            min={0}
            max={1e6}
            blank={formatNumber(settlement.loadValue)}
            value={loadValue}
            onChange={(next: number | null) => store.set({ loadValue: next })}
          />
        }
      >
        <DataTable title="Settlement" rows={SETTLEMENT_RULES} columns={ruleColumns(settlement)} />
        <p className="hint">
          Rent is what the operator holds before it collects any uplift from consumers, so under the uniform
          rule it is a deficit.
        </p>
      </Panel>
      {accounts
        .filter(({ rows }) => rows.length > 0)
        .map(({ title, rows }) => (
          <Panel key={title} title={title} wide>
            <DataTable title={title} rows={rows} columns={ACCOUNT_COLUMNS} />
          </Panel>
        ))}
    </>
  );
}
