import type { ReactElement } from 'react';
import type { BilateralResult } from '../../../studies/bidding/bilateral.study';
import { Panel } from '../../../ui/layout/Panel';
import { DataTable } from '../../../ui/table/DataTable';

interface Props {
  result: BilateralResult;
  round: number;
}

export function ContractsTable({ result: { rounds, bidders }, round }: Props): ReactElement {
  const { contracts } = rounds[round - 1];
  return (
    <Panel title={`Contracts in round ${round}`}>
      <DataTable
        title="Contracts"
        rows={contracts}
        visibleRows={6}
        columns={[
          { label: 'Seller', value: ({ seller }) => bidders[seller].name },
          { label: 'Buyer', value: ({ buyer }) => bidders[buyer].name },
          { label: 'Volume', unit: 'MWh', decimals: 1, value: ({ volumeMwh }) => volumeMwh },
          { label: 'Price', unit: '$/MWh', value: ({ price }) => price },
        ]}
      />
      {contracts.length === 0 && <p className="hint">No bid reached an offer in this round.</p>}
    </Panel>
  );
}

export function ProfitsTable({ result: { rounds, bidders }, round }: Props): ReactElement {
  const { prices, volumesMwh, profits } = rounds[round - 1];
  return (
    <Panel title={`Profits in round ${round}`}>
      <DataTable
        title="Profits"
        rows={bidders}
        visibleRows={6}
        columns={[
          { label: 'Trader', value: ({ name }) => name },
          { label: 'Price', unit: '$/MWh', value: (_, at) => prices[at] },
          { label: 'Traded', unit: 'MWh', decimals: 1, value: (_, at) => volumesMwh[at] },
          { label: 'Profit', unit: '$', decimals: 0, value: (_, at) => profits[at] },
        ]}
      />
    </Panel>
  );
}
