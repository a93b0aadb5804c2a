import { sum } from 'd3-array';
import { memo, type ReactElement } from 'react';
import type { Settlement } from '../../../engine/bidding/accounts';
import type { OperatorContract, SystemPrice, SystemPrices } from '../../../engine/bidding/imbalance-prices';
import { realLoadMw, type BalancingSetup, type Retailer } from '../../../engine/bidding/participants';
import { formatNumber } from '../../../formats/numbers';
import { NumberField } from '../../../ui/controls/NumberField';
import { Panel } from '../../../ui/layout/Panel';
import { Stats, type Stat } from '../../../ui/layout/Stats';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import { freeName, nameColumn, numberColumn } from '../columns';
import { store } from '../store';

function priceStat(label: string, { price }: SystemPrice): Stat {
  return price === null ? { label, value: 'No price' } : { label, value: formatNumber(price), unit: '$/MWh' };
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
          total('Contracted', ({ contractMw }) => contractMw),
          total('Real load', (retailer) => realLoadMw(retailer, setup)),
          priceStat('System buy price', prices.buy),
          priceStat('System sell price', prices.sell),
        ]}
      />
    </div>
  );
}

const TERMS: [label: string, term: keyof SystemPrice][] = [
  ['Accepted cost × TLM ($)', 'acceptedCost'],
  ['Contract cost: BCA, SCA ($)', 'costAdjustment'],
  ['Accepted volume × TLM (MWh)', 'acceptedMwh'],
  ['Contract volume: BVA, SVA (MWh)', 'volumeAdjustmentMwh'],
  ['Fees: BPA, SPA ($/MWh)', 'priceAdjustment'],
];

function workedSum(name: string, accepted: string, terms: SystemPrice): string {
  if (terms.price === null) return `${name}: no ${accepted} was accepted, so there is no price.`;
  const [cost, costAdjustment, volume, volumeAdjustment, fees] = TERMS.map(([, term]) =>
    formatNumber(terms[term], 3),
  );
  return `${name} = (${cost} + ${costAdjustment}) ÷ (${volume} + ${volumeAdjustment}) + ${fees} = ${formatNumber(terms.price, 3)} $/MWh`;
}

export function SystemPricesPanel({ prices, round }: { prices: SystemPrices; round: number }): ReactElement {
  return (
    <Panel title={`System prices in round ${round}`}>
      <p className="worked-sum">{workedSum('SBP', 'offer', prices.buy)}</p>
      <p className="worked-sum">{workedSum('SSP', 'bid', prices.sell)}</p>
      <DataTable
        title="Terms of the system prices"
        rows={TERMS}
        columns={[
          { label: 'Term', value: ([label]) => label },
          { label: 'Buy', value: ([, term]) => prices.buy[term] },
          { label: 'Sell', value: ([, term]) => prices.sell[term] },
        ]}
      />
    </Panel>
  );
}

export function AccountsPanel({
  settlement,
  round,
}: {
  settlement: Settlement;
  round: number;
}): ReactElement {
  return (
    <Panel title={`Settlement of round ${round}`} wide>
      <DataTable
        title="Settlement"
        rows={settlement.accounts}
        columns={[
          { label: 'Participant', value: ({ name }) => name },
          { label: 'Contract', unit: 'MWh', decimals: 1, value: ({ contractMw }) => contractMw },
          { label: 'Metered', unit: 'MWh', decimals: 1, value: ({ injectionMw }) => Math.abs(injectionMw) },
          { label: 'Accepted', unit: 'MWh', decimals: 1, value: ({ acceptedMwh }) => acceptedMwh },
          { label: 'Paid', unit: '$', decimals: 0, value: ({ payment }) => payment },
          { label: 'Profit', unit: '$', decimals: 0, value: ({ profit }) => profit },
          { label: 'Imbalance', unit: 'MWh', decimals: 1, value: ({ imbalanceMwh }) => imbalanceMwh },
          {
            label: 'Settled',
            unit: '$',
            decimals: 0,
            value: ({ imbalanceCash }) => imbalanceCash ?? 'no price',
          },
        ]}
      />
      <p className="hint">
        A negative imbalance is short, and pays the system buy price. A positive one is long, and gets the
        system sell price.
      </p>
    </Panel>
  );
}

const CONTRACT_COLUMNS: Column<OperatorContract>[] = [
  nameColumn(),
  {
    label: 'Operator',
    value: ({ side }) => side,
    edit: {
      kind: 'select',
      options: [
        { value: 'buy', label: 'Buys' },
        { value: 'sell', label: 'Sells' },
      ],
      set: (contract, side) => Object.assign(contract, { side }),
    },
  },
  numberColumn('energyMwh', 'Energy', 'MWh', 'volume'),
  numberColumn('price', 'Price', '$/MWh', 'price'),
  numberColumn('feePerHour', 'Option fee', '$/h', 'volume'),
  numberColumn('heldMw', 'Held', 'MW', 'volume'),
];

export const AdjustmentsPanel = memo(function AdjustmentsPanel(): ReactElement {
  const { lossMultiplier, operatorContracts } = store.use(({ settlement }) => settlement);
  const edit = (change: (rows: OperatorContract[]) => void): void =>
    store.update((draft) => change(draft.settlement.operatorContracts));
  return (
    <Panel title="Adjustments to the system prices" wide className="editing-only">
      <NumberField
        label="Transmission loss multiplier"
        symbol="TLM"
        min={0.5}
        max={1.5}
        step={0.01}
        value={lossMultiplier}
        onChange={(value) => store.update((draft) => (draft.settlement.lossMultiplier = value))}
      />
      <DataTable
        title="The operator's contracts"
        rows={operatorContracts}
        columns={CONTRACT_COLUMNS}
        rowName={({ name }) => name}
        onEdit={edit}
        onRemove={(at) => edit((rows) => rows.splice(at, 1))}
        addLabel="Add an operator's contract"
        newRow={(rows): OperatorContract => ({
          name: freeName('Reserve ', rows),
          side: 'buy',
          energyMwh: 0,
          price: 0,
          feePerHour: 20,
          heldMw: 20,
        })}
      />
    </Panel>
  );
});
