import type { ReactElement } from 'react';
import type { LineShare } from '../../../engine/congestion/cost-sharing';
import { residueOf, scaledShares, SHARING_METHODS, sumBy } from '../../../engine/congestion/shares';
import { formatNumber } from '../../../formats/numbers';
import { costUnitName, payerName, sharingMethodName } from '../../../studies/congestion/names';
import { t } from '../../../text/t';
import { Stats } from '../../../ui/layout/Stats';
import { DataTable } from '../../../ui/table/DataTable';
import { nameOfLine, type SharingShown } from './shown';

export function LineCosts(shown: SharingShown): ReactElement {
  const { result } = shown;
  const unit = costUnitName(result.unit);
  const spread = scaledShares(result, 'average');
  return (
    <>
      <Stats
        stats={[
          { label: t('Cost to share'), value: formatNumber(result.total, 3), unit },
          { label: t('Aumann-Shapley sum'), value: formatNumber(sumBy(result, 'aumannShapley'), 3), unit },
          { label: t('Residue of the quadrature'), value: formatNumber(result.residue, 4), unit },
          { label: t('Residue of the mean'), value: formatNumber(residueOf(result, 'average'), 3), unit },
        ]}
      />
      <DataTable
        title={t('Cost of each line')}
        rows={result.lines}
        columns={[
          { label: t('Line'), value: (_, at) => nameOfLine(shown, at) },
          { label: t('Overload'), unit: 'MW', value: (line) => line.overloadMw },
          ...SHARING_METHODS.map((method) => ({
            label: sharingMethodName(method),
            unit,
            decimals: 3,
            value: (line: LineShare) => line[method],
          })),
          { label: t('Mean, residue spread'), unit, decimals: 3, value: (_, at) => spread[at] },
        ]}
      />
    </>
  );
}

export function PayerParts(shown: SharingShown): ReactElement {
  const { payers, unit } = shown.result;
  return (
    <DataTable
      title={t('Each payer’s part of each line')}
      rows={payers.flatMap(({ payer, byLine }) => byLine.map((part, line) => ({ payer, line, ...part })))}
      visibleRows={6}
      columns={[
        { label: t('Payer'), value: ({ payer }) => payerName(payer) },
        { label: t('Line'), value: ({ line }) => nameOfLine(shown, line) },
        { label: t('Flow with the overload'), unit: 'MW', value: ({ flowMw }) => flowMw },
        { label: t('Payment'), unit: costUnitName(unit), decimals: 3, value: ({ cost }) => cost },
      ]}
    />
  );
}
