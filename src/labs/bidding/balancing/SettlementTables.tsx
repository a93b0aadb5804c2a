import { sum } from 'd3-array';
import type { ReactElement } from 'react';
import type { ImbalanceSettlement } from '../../../engine/bidding/accounts';
import type { OperatorContract, SystemPrice, SystemPrices } from '../../../engine/bidding/imbalance-prices';
import { realLoadMw, type BalancingSetup, type Retailer } from '../../../engine/bidding/participants';
import { formatNumber } from '../../../formats/numbers';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { NumberField } from '../../../ui/controls/NumberField';
import { Hint } from '../../../ui/layout/Hint';
import { Stats, type Stat } from '../../../ui/layout/Stats';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import { Explained } from '../../../ui/terms/Explained';
import type { Folded } from '../../shared/view';
import { freeName, nameColumn, numberColumn } from '../columns';
import { store } from '../store';

function priceStat(label: string, { price }: SystemPrice): Stat {
  return price === null
    ? { label, value: t('No price') }
    : { label, value: formatNumber(price), unit: inCurrency('$/MWh') };
}

export function Headlines({ setup, prices }: { setup: BalancingSetup; prices: SystemPrices }): ReactElement {
  const total = (label: string, of: (retailer: Retailer) => number): Stat => ({
    label,
    value: formatNumber(sum(setup.retailers, of), 1),
    unit: 'MW',
  });
  return (
    <div className="card">
      <Stats
        stats={[
          total(t('Contracted'), ({ contractMw }) => contractMw),
          total(t('Real load'), (retailer) => realLoadMw(retailer, setup)),
          priceStat(t('System buy price'), prices.buy),
          priceStat(t('System sell price'), prices.sell),
        ]}
      />
    </div>
  );
}

const TERMS: [label: string, term: keyof SystemPrice][] = [
  [t('Accepted cost × TLM ($)'), 'acceptedCost'],
  [t('Contract cost: BCA, SCA ($)'), 'costAdjustment'],
  [t('Accepted volume × TLM (MWh)'), 'acceptedMwh'],
  [t('Contract volume: BVA, SVA (MWh)'), 'volumeAdjustmentMwh'],
  [t('Fees: BPA, SPA ($/MWh)'), 'priceAdjustment'],
];

function workedSum(side: keyof SystemPrices, terms: SystemPrice): string {
  if (terms.price === null)
    return side === 'buy'
      ? t('SBP: no offer was accepted, so there is no price.')
      : t('SSP: no bid was accepted, so there is no price.');
  const [cost, costAdjustment, volume, volumeAdjustment, fees] = TERMS.map(([, term]) =>
    formatNumber(terms[term], 3),
  );
  const name = side === 'buy' ? t('SBP') : t('SSP');
  return `${name} = (${cost} + ${costAdjustment}) ÷ (${volume} + ${volumeAdjustment}) + ${fees} = ${formatNumber(terms.price, 3)} ${inCurrency('$/MWh')}`;
}

function SystemPricesTable({ prices }: { prices: SystemPrices }): ReactElement {
  return (
    <>
      <p className="worked-sum">
        <Explained>{workedSum('buy', prices.buy)}</Explained>
      </p>
      <p className="worked-sum">
        <Explained>{workedSum('sell', prices.sell)}</Explained>
      </p>
      <DataTable
        title={t('Terms of the system prices')}
        rows={TERMS}
        columns={[
          {
            label: t('Term'),
            value: ([label]) => label,
            render: ([label]) => <Explained>{label}</Explained>,
          },
          { label: t('Buy'), value: ([, term]) => prices.buy[term] },
          { label: t('Sell'), value: ([, term]) => prices.sell[term] },
        ]}
      />
    </>
  );
}

function AccountsTable({ settlement }: { settlement: ImbalanceSettlement }): ReactElement {
  return (
    <>
      <DataTable
        title={t('Settlement')}
        rows={settlement.accounts}
        columns={[
          { label: t('Participant'), value: ({ name }) => name },
          { label: t('Contract'), unit: 'MWh', decimals: 1, value: ({ contractMw }) => contractMw },
          {
            label: t('Metered'),
            unit: 'MWh',
            decimals: 1,
            value: ({ injectionMw }) => Math.abs(injectionMw),
          },
          { label: t('Accepted'), unit: 'MWh', decimals: 1, value: ({ acceptedMwh }) => acceptedMwh },
          { label: t('Paid'), unit: inCurrency('$'), decimals: 0, value: ({ payment }) => payment },
          { label: t('Profit'), unit: inCurrency('$'), decimals: 0, value: ({ profit }) => profit },
          { label: t('Imbalance'), unit: 'MWh', decimals: 1, value: ({ imbalanceMwh }) => imbalanceMwh },
          {
            label: t('Settlement'),
            unit: inCurrency('$'),
            decimals: 0,
            value: ({ imbalanceCash }) => imbalanceCash ?? t('no price'),
          },
        ]}
      />
      <Hint>
        {t(
          'A negative imbalance is short, and pays the system buy price. A positive one is long, and gets the system sell price.',
        )}
      </Hint>
    </>
  );
}

export function settlementTables(settlement: ImbalanceSettlement, round: number): Folded[] {
  return [
    {
      id: 'system-prices',
      title: t('System prices in round {round}', { round }),
      content: <SystemPricesTable prices={settlement.prices} />,
    },
    {
      id: 'settlement',
      title: t('Settlement of round {round}', { round }),
      content: <AccountsTable settlement={settlement} />,
    },
  ];
}

const CONTRACT_COLUMNS: Column<OperatorContract>[] = [
  nameColumn(),
  {
    label: t('Operator'),
    value: ({ side }) => side,
    edit: {
      kind: 'select',
      options: [
        { value: 'buy', label: t('Buys') },
        { value: 'sell', label: t('Sells') },
      ],
      set: (contract, side) => Object.assign(contract, { side }),
    },
  },
  numberColumn('energyMwh', t('Energy'), 'MWh', 'volume'),
  numberColumn('price', t('Price'), inCurrency('$/MWh'), 'price'),
  numberColumn('feePerHour', t('Option fee'), inCurrency('$/h'), 'volume'),
  numberColumn('heldMw', t('Held'), 'MW', 'volume'),
];

function Adjustments(): ReactElement {
  const { lossMultiplier, operatorContracts } = store.use(({ settlement }) => settlement);
  const edit = (change: (rows: OperatorContract[]) => void): void =>
    store.update((draft) => change(draft.settlement.operatorContracts));
  return (
    <>
      <NumberField
        control="loss-multiplier"
        label={t('Transmission loss multiplier')}
        symbol="TLM"
        min={0.5}
        max={1.5}
        step={0.01}
        value={lossMultiplier}
        onChange={(value) => store.update((draft) => (draft.settlement.lossMultiplier = value))}
      />
      <DataTable
        title={t('The operator’s contracts')}
        rows={operatorContracts}
        columns={CONTRACT_COLUMNS}
        rowName={({ name }) => name}
        onEdit={edit}
        onRemove={(at) => edit((rows) => rows.splice(at, 1))}
        addLabel={t('Add an operator’s contract')}
        newRow={(rows): OperatorContract => ({
          name: freeName((number) => t('Reserve {number}', { number }), rows),
          side: 'buy',
          energyMwh: 0,
          price: 0,
          feePerHour: 20,
          heldMw: 20,
        })}
      />
    </>
  );
}

export const ADJUSTMENTS: Folded = {
  id: 'adjustments',
  title: t('Adjustments to the system prices'),
  content: <Adjustments />,
};
