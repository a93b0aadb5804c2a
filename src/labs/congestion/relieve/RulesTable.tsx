import type { ReactElement } from 'react';
import type { RuleMeasures } from '../../../engine/congestion/compare-rules';
import { PUBLISHED_OVERBID } from '../../../examples/congestion-published';
import { formatNumber } from '../../../formats/numbers';
import type { ComparisonInput } from '../../../studies/congestion/inputs';
import { marketName, ruleName } from '../../../studies/congestion/names';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Hint } from '../../../ui/layout/Hint';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import { Explained } from '../../../ui/terms/Explained';
import { obstacleInBrief } from '../obstacles';
import { isExampleMarket, publishedRedispatch } from '../published';
import { store } from '../store';

type Row = RuleMeasures & { published: ReturnType<typeof publishedRedispatch> };

const paired = (totals: readonly (number | null)[] | undefined): string | undefined =>
  totals?.map((value) => formatNumber(value)).join(' / ');

const OVERBID_LOSS: Column<Row> = {
  label: t('Lost to overbid'),
  unit: inCurrency('$/h'),
  value: (row) => row.overbidLoss,
};
const PUBLISHED_LOSS: Column<Row> = {
  label: t('Published loss'),
  unit: inCurrency('$/h'),
  value: (row) => row.published.overbidLoss,
};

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
    {
      label: t('Rule'),
      value: ({ rule }) => ruleName(rule),
      render: ({ rule }) => <Explained>{ruleName(rule)}</Explained>,
    },
    { label: t('Market'), value: ({ market }) => marketName(market) },
    { label: t('Before'), value: ({ before }) => paired([before.volume, before.welfare]) },
    ...publishedColumn('before'),
    { label: t('After'), value: (row) => obstacleInBrief(row) ?? paired([row.volume, row.welfare]) },
    ...publishedColumn('after'),
    ...(input.overbid.markup > 0 ? [OVERBID_LOSS] : []),
    ...(rows.some(({ published }) => published.overbidLoss) ? [PUBLISHED_LOSS] : []),
  ];
  return (
    <>
      <Hint>{t('Each pair is the volume (MW) and the welfare ($/h).')}</Hint>
      <DataTable title={t('Volume and welfare under each rule')} rows={rows} columns={columns} />
      {publishedColumn('after').length > 0 && (
        <Hint>
          {t(
            'The published figures after redispatch are a little lower than ours. The cause is not known; setting every transformer tap to 1 narrows the gap.',
          )}
        </Hint>
      )}
      {isExampleMarket(input) && !rows.some(({ published }) => published.overbidLoss) && (
        <div className="row">
          <Button onClick={() => store.set({ overbid: PUBLISHED_OVERBID })}>
            {t('Try the published overbid')}
          </Button>
        </div>
      )}
    </>
  );
}
