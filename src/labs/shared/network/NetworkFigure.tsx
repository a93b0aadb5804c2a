import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useShallow } from 'zustand/shallow';
import { Button } from '../../../ui/controls/Button';
import { Figure } from '../../../ui/figure/Figure';
import type { FigureProps } from '../../../ui/figure/figure-props';
import { useExportHold } from '../../../ui/theme/look';
import { Diagram } from './Diagram';
import type { DiagramActions, DiagramContent, Point } from './content';
import { diagramTable } from './diagram-table';
import './diagram.css';
import { usePositions } from './use-positions';
import { zoomedBy } from './use-zoom';
import { NO_ZOOM, type Zoom } from './viewport';

export type { BranchStyle, BusValues, DiagramContent, GridPart } from './content';

const ZOOM_STEP = 1.6;

export type NetworkFigureProps = DiagramContent &
  DiagramActions &
  Omit<FigureProps, 'children' | 'table'> &
  Partial<Pick<FigureProps, 'table'>>;

interface Viewing {
  /** Another network gets a fresh view. */
  networkName: string;
  busCount: number;
  zoom: Zoom;
  /** Keeps the view from refitting under the user's hand during edits. */
  heldPositions: readonly Point[] | null;
}

function Waiting({ problem }: { problem?: string }): ReactElement {
  useExportHold(!problem);
  return <p className="diagram-waiting hint">{problem ?? 'Laying out the network…'}</p>;
}

/** The one-line diagram, with pan, zoom and every export. Its CSV lists what it shows, unless `table` is given. */
export function NetworkFigure(props: NetworkFigureProps): ReactElement {
  const {
    title,
    caption,
    legend,
    height = 360,
    wide,
    actions,
    table,
    selected,
    onSelect,
    editing,
    ...shown
  } = props;
  const content = useShallow((fresh: DiagramContent) => fresh)(shown);
  const { positions, problem } = usePositions(content.network);

  const fitted = {
    networkName: content.network.name,
    busCount: content.network.buses.length,
    zoom: NO_ZOOM,
    heldPositions: null,
  };
  const [viewing, setViewing] = useState<Viewing>(fitted);
  if (viewing.networkName !== fitted.networkName || Math.abs(viewing.busCount - fitted.busCount) > 1)
    setViewing(fitted);
  else if (viewing.busCount !== fitted.busCount) setViewing({ ...viewing, busCount: fitted.busCount });
  const { zoom } = viewing;
  const fittedTo = viewing.heldPositions ?? positions;
  const onZoom = (next: Zoom): void => setViewing((old) => ({ ...old, zoom: next }));
  const onHoldView = (): void => setViewing((old) => ({ ...old, heldPositions: fittedTo }));

  return (
    <Figure
      {...{ title, caption, legend, height, wide }}
      table={table ?? (() => diagramTable(content))}
      actions={
        <>
          {actions}
          <span className="diagram-zoom">
            <Button
              icon={ZoomOut}
              variant="quiet"
              label="Zoom out"
              onClick={() => onZoom(zoomedBy(zoom, 1 / ZOOM_STEP))}
            />
            <Button
              icon={ZoomIn}
              variant="quiet"
              label="Zoom in"
              onClick={() => onZoom(zoomedBy(zoom, ZOOM_STEP))}
            />
            <Button
              icon={Maximize}
              variant="quiet"
              label="Fit the whole network"
              onClick={() => setViewing(fitted)}
            />
          </span>
        </>
      }
    >
      {(size) =>
        positions && fittedTo ? (
          <Diagram
            {...size}
            {...{ content, positions, fittedTo, zoom, onZoom, onHoldView, selected, onSelect, editing }}
          />
        ) : (
          <Waiting problem={problem} />
        )
      }
    </Figure>
  );
}
