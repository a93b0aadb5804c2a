import type { ReactElement } from 'react';
import type { BilateralResult } from '../../../engine/bidding/bilateral-trials';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { Hint } from '../../../ui/layout/Hint';
import { DataTable } from '../../../ui/table/DataTable';
import type { Folded } from '../../shared/view';

interface Props {
  result: BilateralResult;
  round: number;
}

function ContractsTable({ result: { rounds, bidders }, round }: Props): ReactElement {
  const { contracts } = rounds[round - 1];
  return (
    <>
      <DataTable
        title={t('Contracts')}
        rows={contracts}
        visibleRows={6}
        columns={[
          { label: t('Seller'), value: ({ seller }) => bidders[seller].name },
          { label: t('Buyer'), value: ({ buyer }) => bidders[buyer].name },
          { label: t('Volume'), unit: 'MWh', decimals: 1, value: ({ volumeMwh }) => volumeMwh },
          { label: t('Price'), unit: inCurrency('$/MWh'), value: ({ price }) => price },
        ]}
      />
      {contracts.length === 0 && <Hint>{t('No bid reached an offer in this round.')}</Hint>}
    </>
  );
}

function ProfitsTable({ result: { rounds, bidders }, round }: Props): ReactElement {
  const { prices, volumesMwh, profits } = rounds[round - 1];
  return (
    <DataTable
      title={t('Profits')}
      rows={bidders}
      visibleRows={6}
      columns={[
        { label: t('Trader'), value: ({ name }) => name },
        { label: t('Price'), unit: inCurrency('$/MWh'), value: (_, at) => prices[at] },
        { label: t('Traded'), unit: 'MWh', decimals: 1, value: (_, at) => volumesMwh[at] },
        { label: t('Profit'), unit: inCurrency('$'), decimals: 0, value: (_, at) => profits[at] },
      ]}
    />
  );
}

export function roundTables(result: BilateralResult, round: number): Folded[] {
  return [
    {
      id: 'contracts',
      title: t('Contracts in round {round}', { round }),
      content: <ContractsTable result={result} round={round} />,
    },
    {
      id: 'profits',
      title: t('Profits in round {round}', { round }),
      content: <ProfitsTable result={result} round={round} />,
    },
  ];
}
