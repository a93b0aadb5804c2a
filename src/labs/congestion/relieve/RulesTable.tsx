import type { ReactElement } from 'react';
import type { Totals } from '../../../examples/congestion-published';
import { formatNumber } from '../../../formats/numbers';
import type { ComparisonInput } from '../../../studies/congestion/inputs';
import type { RuleMeasures } from '../../../studies/congestion/redispatch-rules.study';
import { Panel } from '../../../ui/layout/Panel';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import { ruleLabel } from '../captions';
import { publishedRedispatch } from '../published';

type Row = RuleMeasures & { published: ReturnType<typeof publishedRedispatch> };

function totalsColumn(
  label: string,
  totalsOf: (row: Row) => Totals | readonly [number | null, number | null] | undefined,
): Column<Row> {
  const text = (row: Row): string | undefined =>
    totalsOf(row)
      ?.map((value) => formatNumber(value))
      .join(' / ');
  return { label, value: text };
}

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
      ? [totalsColumn(`Published ${when}`, ({ published }) => published[when])]
      : [];
  const columns: Column<Row>[] = [
    { label: 'Rule', value: ({ rule }) => ruleLabel(rule) },
    { label: 'Market', value: ({ market }) => market },
    totalsColumn('Before', ({ before }) => [before.volume, before.welfare]),
    ...publishedColumn('before'),
    totalsColumn('After', ({ volume, welfare }) => [volume, welfare]),
    ...publishedColumn('after'),
  ];
  return (
    <Panel title="Volume (MW) / welfare ($/h) under each rule" wide>
      <DataTable title="Volume and welfare under each rule" rows={rows} columns={columns} />
      {publishedColumn('after').length > 0 && (
        <p className="hint">
          The published figures after redispatch are a little lower than ours. They came from reactances that
          differ from the standard IEEE 14 ones, and were not recorded.
        </p>
      )}
    </Panel>
  );
}
