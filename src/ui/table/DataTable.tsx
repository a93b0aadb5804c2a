import { useVirtualizer } from '@tanstack/react-virtual';
import { Download, Plus, Trash2 } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { t } from '../../text/t';
import { Button } from '../controls/Button';
import { downloadCsv } from '../download';
import { Explained } from '../terms/Explained';
import { tableOf, type Column } from './columns';
import { TableCell } from './TableCell';
import { usePaste } from './use-paste';

const ROW_HEIGHT = 36;

interface Props<Row> {
  /** Names the table for screen readers and its CSV file. */
  title: string;
  rows: readonly Row[];
  columns: Column<Row>[];
  /** Such as "line 1–3". A cell is labelled "Limit of line 1–3". */
  rowName?(row: Row, index: number): string;
  /** Gets a change to make to a draft of the rows. */
  onEdit?(change: (rows: Row[]) => void): void;
  /** Lets rows be added, by the button or by pasting past the end. */
  newRow?(rows: readonly Row[]): Row;
  addLabel?: string;
  onRemove?(index: number): void;
  /** Highlighted, and scrolled into view. */
  selected?: number;
  onSelect?(index: number): void;
  visibleRows?: number;
}

/** Shows, edits and exports rows. It takes cells pasted from a spreadsheet, and draws only the rows in view. */
export function DataTable<Row>(props: Props<Row>): ReactElement {
  const { title, rows, columns, onEdit, newRow, onRemove, selected, onSelect, visibleRows = 10 } = props;
  const { rowName = (_, index) => t('row {number}', { number: index + 1 }), addLabel = t('Add a row') } =
    props;
  const scroller = useRef<HTMLDivElement>(null);
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
    scrollPaddingEnd: 2 * ROW_HEIGHT,
  });
  const shown = virtual.getVirtualItems().filter(({ index }) => index < rows.length);
  useEffect(() => {
    if (selected !== undefined && selected >= 0) virtual.scrollToIndex(selected);
  }, [selected, virtual]);

  const paste = usePaste(props);

  const alignment = columns.map((column) =>
    column.edit?.kind.startsWith('number') ||
    rows.slice(0, 20).some((row, index) => typeof column.value(row, index) === 'number')
      ? 'numeric'
      : undefined,
  );
  const spacer = (height: number): ReactElement | false =>
    height > 0 && <tr aria-hidden style={{ height }} />;

  return (
    <div className="data-table">
      <div
        ref={scroller}
        className="table-scroller"
        role="group"
        aria-label={title}
        tabIndex={0}
        onPaste={(event) =>
          event.target === event.currentTarget && paste.intoCell(event, { firstRow: 0, firstColumn: 0 })
        }
        style={{ maxHeight: (visibleRows + 1.6) * ROW_HEIGHT }}
      >
        <table aria-rowcount={rows.length + 1}>
          <thead>
            <tr>
              {columns.map(({ label, unit }, at) => (
                <th key={at} scope="col" className={alignment[at]}>
                  <Explained>{label}</Explained>{' '}
                  {unit && (
                    <span className="unit">
                      <Explained>{unit}</Explained>
                    </span>
                  )}
                </th>
              ))}
              {onRemove && <td />}
            </tr>
          </thead>
          <tbody>
            {spacer(shown[0]?.start ?? 0)}
            {shown.map(({ index }) => (
              <tr
                key={index}
                aria-rowindex={index + 2}
                aria-current={index === selected || undefined}
                style={{ height: ROW_HEIGHT }}
                onClick={() => onSelect?.(index)}
              >
                {columns.map((column, at) => (
                  <td
                    key={at}
                    className={alignment[at]}
                    onPaste={(event) => paste.intoCell(event, { firstRow: index, firstColumn: at })}
                  >
                    <TableCell
                      column={column}
                      row={rows[index]}
                      index={index}
                      label={t('{column} of {row}', {
                        column: column.label,
                        row: rowName(rows[index], index),
                      })}
                      onEdit={(change) => onEdit?.((draft) => change(draft[index]))}
                    />
                  </td>
                ))}
                {onRemove && (
                  <td className="row-action" onClick={(event) => event.stopPropagation()}>
                    <Button
                      icon={Trash2}
                      variant="quiet"
                      label={t('Delete {row}', { row: rowName(rows[index], index) })}
                      onClick={() => onRemove(index)}
                    />
                  </td>
                )}
              </tr>
            ))}
            {spacer(virtual.getTotalSize() - (shown.at(-1)?.end ?? 0))}
          </tbody>
        </table>
      </div>
      <div className="row table-actions">
        {newRow && (
          <Button icon={Plus} onClick={() => onEdit?.((draft) => void draft.push(newRow(rows)))}>
            {addLabel}
          </Button>
        )}
        {newRow && (
          <input
            className="input paste-field"
            aria-label={t('Paste rows here')}
            placeholder={t('Paste rows here')}
            autoComplete="off"
            value=""
            onChange={() => undefined}
            onPaste={paste.afterLastRow}
          />
        )}
        <Button
          icon={Download}
          variant="quiet"
          label={t('{title} as CSV', { title })}
          onClick={() => downloadCsv(title, tableOf(columns, rows))}
        >
          CSV
        </Button>
      </div>
      {paste.preview}
    </div>
  );
}
