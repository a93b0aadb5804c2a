import type { ReactElement } from 'react';
import type { RuleMeasures } from '../../../engine/congestion/compare-rules';
import { formatNumber } from '../../../formats/numbers';
import type { ComparisonInput } from '../../../studies/congestion/inputs';
import { marketName } from '../../../studies/congestion/names';
import { t } from '../../../text/t';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import { ruleLabel } from '../captions';
import { obstacleInBrief } from '../obstacles';
import { publishedRedispatch } from '../published';

type Row = RuleMeasures & { published: ReturnType<typeof publishedRedispatch> };

const paired = (totals: readonly (number | null)[] | undefined): string | undefined =>
  totals?.map((value) => formatNumber(value)).join(' / ');

export function RulesTable({
  rules,
  input,
}: {
  rules: RuleMeasures[];
  input: ComparisonInput;
}): ReactElement {
  const rows = rules.map((row) => ({ ...row, published: publishedRedispatch(input, row.rule) }));
  const publishedColumn = (when: 'before' | 'after'): Column<Row>[] =>
    rows.some(({ published }) => published[when])
      ? [
          {
            label: t('{when, select, before {Published before} other {Published after}}', { when }),
            value: ({ published }) => paired(published[when]),
          },
        ]
      : [];
  const columns: Column<Row>[] = [
    { label: t('Rule'), value: ({ rule }) => ruleLabel(rule) },
    { label: t('Market'), value: ({ market }) => marketName(market) },
    { label: t('Before'), value: ({ before }) => paired([before.volume, before.welfare]) },
    ...publishedColumn('before'),
    { label: t('After'), value: (row) => obstacleInBrief(row) ?? paired([row.volume, row.welfare]) },
    ...publishedColumn('after'),
  ];
  return (
    <>
      <p className="hint">{t('Each pair is the volume (MW) and the welfare ($/h).')}</p>
      <DataTable title={t('Volume and welfare under each rule')} rows={rows} columns={columns} />
      {publishedColumn('after').length > 0 && (
        <p className="hint">
          {t(
            'The published figures after redispatch are a little lower than ours. They came from reactances that differ from the standard IEEE 14 ones, and were not recorded.',
          )}
        </p>
      )}
    </>
  );
}
