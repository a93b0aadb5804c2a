import { Download } from 'lucide-react';
import { lazy, Suspense, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Table } from '../../formats/table';
import { Button } from '../controls/Button';
import { Panel } from '../layout/Panel';
import { Legend, type LegendItem } from './Legend';
import { useSize, type Size } from './size';

const ExportDialog = lazy(() => import('./export/ExportDialog'));

export interface FigureProps {
  title: string;
  /** The parameters behind the picture. It stands under an export. */
  caption: string;
  /** The data behind the picture, for CSV. */
  table(): Table | Promise<Table>;
  legend?: readonly LegendItem[];
  /** Of the picture, in pixels. 'main' fills what is left of the window. */
  height?: number | 'main';
  wide?: boolean;
  /** Buttons beside the title. */
  actions?: ReactNode;
  /**
   * Draws the picture in SVG and canvas. An export mounts it a second time, at the export's size: whatever calls
   * `useLook` or `useStudy` inside is then redrawn and recomputed for print. HTML is not exported, nor is anything
   * marked `data-screen-only`.
   */
  children(size: Size): ReactNode;
}

export function Figure(props: FigureProps): ReactElement {
  const { title, legend = [], height = 220, wide, actions, children } = props;
  const body = useRef<HTMLDivElement>(null);
  const size = useSize(body);
  const [exporting, setExporting] = useState(false);
  return (
    <Panel
      title={title}
      wide={wide}
      className={height === 'main' ? 'figure main' : 'figure'}
      actions={
        <>
          {actions}
          <Button
            icon={Download}
            variant="quiet"
            className="figure-export"
            label={`Export ${title}`}
            onClick={() => setExporting(true)}
          />
        </>
      }
    >
      <div
        ref={body}
        className="figure-body"
        role="figure"
        aria-label={title}
        style={height === 'main' ? undefined : { height }}
      >
        <div className="figure-picture">{size && children(size)}</div>
      </div>
      <Legend items={legend} />
      <Suspense>{exporting && <ExportDialog figure={props} onClose={() => setExporting(false)} />}</Suspense>
    </Panel>
  );
}
