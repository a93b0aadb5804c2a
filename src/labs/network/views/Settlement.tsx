import type { ReactElement } from 'react';
import { SETTLEMENT_RULES, type SettlementRule } from '../../../engine/market/settlement/rules';
import type { Account, Settlement } from '../../../engine/market/settlement/settle';
import { formatNumber } from '../../../formats/numbers';
import { ruleName } from '../../../studies/network/sentences';
import { marginalSentence, surplusSentence } from '../../../studies/network/settlement-sentences';
import { inCurrency } from '../../../text/currency';
import { sentences } from '../../../text/lists';
import { inPrice } from '../../../text/quantities';
import { t } from '../../../text/t';
import { NumberField } from '../../../ui/controls/NumberField';
import { BarFigure } from '../../../ui/figure/BarFigure';
import { Hint } from '../../../ui/layout/Hint';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import { Explained } from '../../../ui/terms/Explained';
import type { Folded } from '../../shared/view';
import { store } from '../store';
import { SURPLUSES } from './SurplusAreas';

const SHARES = [
  ...SURPLUSES,
  { key: 'rent', label: t('Rent'), colour: 1 },
  { key: 'uplift', label: t('Uplift'), colour: 3 },
] as const;

export function SettlementFigure({
  settlement,
  caption,
}: {
  settlement?: Settlement;
  caption: string;
}): ReactElement {
  const worth = settlement && t('Fixed load is valued at {price}.', { price: inPrice(settlement.loadValue) });
  return (
    <BarFigure
      title={t('Who gets the welfare')}
      caption={sentences(caption, worth)}
      height={190}
      stacked
      categories={[t('Nodal'), t('Uniform'), t('As bid')]}
      xLabel={t('Settlement rule')}
      y={{ label: t('Welfare ($/h)') }}
      bars={SHARES.map(({ key, label, colour }) => ({
        label,
        colour,
        values: SETTLEMENT_RULES.map((rule) => settlement?.rules[rule][key] ?? null),
      }))}
    />
  );
}

function ruleColumns({ rules, welfare }: Settlement): Column<SettlementRule>[] {
  const amounts = [{ key: 'consumersPay', label: t('Consumers pay') } as const, ...SHARES];
  return [
    { label: t('Rule'), value: (rule) => ruleName(rule) },
    ...amounts.map(({ key, label }) => ({
      label,
      unit: inCurrency('$/h'),
      decimals: 0,
      value: (rule: SettlementRule) => rules[rule][key],
    })),
    { label: t('Welfare'), unit: inCurrency('$/h'), decimals: 0, value: () => welfare },
  ];
}

const ACCOUNT_COLUMNS: Column<Account>[] = [
  { label: t('Name'), value: ({ name }) => name },
  { label: t('Bus'), value: ({ bus }) => `${bus}` },
  { label: t('Auction'), unit: 'MW', value: ({ scheduledMw }) => scheduledMw },
  { label: t('Dispatch'), unit: 'MW', value: ({ mw }) => mw },
  {
    label: t('Constrained'),
    value: ({ constrained }) =>
      constrained && t('{constrained, select, on {on} other {off}}', { constrained }),
  },
  ...SETTLEMENT_RULES.map((rule) => ({
    label: ruleName(rule),
    unit: inCurrency('$/h'),
    decimals: 0,
    value: ({ payment }: Account) => payment[rule],
  })),
];

const GAIN_COLUMNS: Column<Account>[] = [
  ...ACCOUNT_COLUMNS.slice(0, 2),
  { label: t('Surplus at nodal prices'), unit: inCurrency('$/h'), value: ({ surplus }) => surplus },
  ...SETTLEMENT_RULES.map((rule) => ({
    label: t('Gain: {rule}', { rule: ruleName(rule) }),
    unit: inCurrency('$/h'),
    value: ({ ownQuantityGain }: Account) => ownQuantityGain[rule],
  })),
];

function gainsTable(settlement: Settlement): Folded {
  const title = t('Would anyone choose another quantity?');
  const content = (
    <>
      <p>
        <Explained>{sentences(marginalSentence(settlement), surplusSentence(settlement))}</Explained>
      </p>
      <DataTable
        title={title}
        rows={[...settlement.generators, ...settlement.demands]}
        columns={GAIN_COLUMNS}
      />
      <Hint>
        {t(
          'Under the uniform rule the gain is counted before the uplift, which is there to make it up. Paid as bid, every MW earns only its own offer, so the temptation is to raise the offer instead.',
        )}
      </Hint>
    </>
  );
  return { id: 'gains', title, content };
}

export function settlementTables(settlement: Settlement, loadValue: number | null): Folded[] {
  const accounts = [
    { id: 'paid', title: t('What generators are paid'), rows: settlement.generators },
    { id: 'paying', title: t('What flexible loads pay'), rows: settlement.demands },
  ];
  const rules = (
    <>
      <DataTable title={t('Settlement')} rows={SETTLEMENT_RULES} columns={ruleColumns(settlement)} />
      <Hint>
        {t(
          'Rent is what the operator holds before it collects any uplift from consumers, so under the uniform rule it is a deficit.',
        )}
      </Hint>
      <div className="row">
        <NumberField
          control="load-value"
          label={t('Value of fixed load')}
          unit={inCurrency('$/MWh')}
          min={0}
          max={1e6}
          blank={formatNumber(settlement.loadValue)}
          value={loadValue}
          onChange={(next: number | null) => store.set({ loadValue: next })}
        />
      </div>
    </>
  );
  return [
    { id: 'rules', title: t('Three ways to settle one dispatch'), content: rules },
    gainsTable(settlement),
    ...accounts
      .filter(({ rows }) => rows.length > 0)
      .map(({ id, title, rows }) => ({
        id,
        title,
        content: <DataTable title={title} rows={rows} columns={ACCOUNT_COLUMNS} />,
      })),
  ];
}
