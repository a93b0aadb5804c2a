import type { ReactElement } from 'react';
import { openedFile } from '../../../studies/prices/inputs';
import type { LoadedSeries } from '../../../studies/prices/load-series';
import { columnLabel } from '../../../studies/prices/names';
import { headerOf } from '../../../studies/prices/released-names';
import { t } from '../../../text/t';
import { Select } from '../../../ui/controls/Select';
import { Hint } from '../../../ui/layout/Hint';
import { useOpeningOf } from '../opening';
import { FOR_A_NEW_SERIES, store } from '../store';
import { Correction } from './ReadingPreview';

/** Any column of the files where this browser has them, and otherwise those that are stored. */
export function ColumnControls({ series }: { series: LoadedSeries | undefined }): ReactElement | null {
  const file = store.use(openedFile);
  const opening = useOpeningOf(file);
  if (opening) {
    return (
      <>
        <Correction opening={opening} setting="column" />
        <Correction opening={opening} setting="zone" />
      </>
    );
  }
  if (!series || (!file && series.others.length === 0)) return null;
  const columns = [series.chosen, ...series.others].sort((a, b) => a.number - b.number);
  return (
    <>
      <Select
        control="column"
        label={t('Column')}
        value={headerOf(series.chosen.name)}
        options={columns.map(({ name }) => ({ value: headerOf(name), label: columnLabel(name) }))}
        onChange={(column) => store.set({ ...FOR_A_NEW_SERIES, column })}
      />
      {file && opening === null && (
        <Hint>{t('Open the file again to choose among all its columns, or to read it another way.')}</Hint>
      )}
    </>
  );
}
