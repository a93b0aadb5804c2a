import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactElement } from 'react';
import { useShallow } from 'zustand/shallow';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Figure } from '../../../ui/figure/Figure';
import type { FigureProps } from '../../../ui/figure/figure-props';
import { useExportHold } from '../../../ui/theme/look';
import { Diagram } from './Diagram';
import type { DiagramActions, DiagramContent } from './content';
import { diagramTable } from './diagram-table';
import './diagram.css';
import { FittedText } from './FittedText';
import { usePositions } from './use-positions';
import { zoomedBy } from './use-zoom';
import { FITTED, useOwnViewing, type ViewingState } from './viewing';
import type { DiagramZoom } from './viewport';

export type { BranchStyle, BusValues, DiagramContent, GridPart } from './content';

const ZOOM_STEP = 1.6;

type NetworkFigureProps = DiagramContent &
  DiagramActions &
  Omit<FigureProps, 'children' | 'table'> &
  Partial<Pick<FigureProps, 'table'>> & {
    /** For a zoom that outlasts the figure. */
    view?: ViewingState;
  };

function Waiting({ problem }: { problem?: string }): ReactElement {
  useExportHold(!problem);
  return <p className="diagram-waiting hint">{problem ?? t('Laying out the network…')}</p>;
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
    view,
    ...shown
  } = props;
  const content = useShallow((fresh: DiagramContent) => fresh)(shown);
  const { positions, problem } = usePositions(content.network);

  const ownView = useOwnViewing(content.network);
  const { viewing, change } = view ?? ownView;
  const { zoom } = viewing;
  const fittedTo = viewing.heldPositions ?? positions;
  const onZoom = (next: DiagramZoom): void => change({ zoom: next });
  const onHoldView = (): void => change({ heldPositions: fittedTo });

  return (
    <Figure
      {...{ title, caption, legend, height, wide }}
      table={table ?? (() => diagramTable(content))}
      actions={
        <>
          {actions}
          <span className="diagram-zoom" role="group" aria-label={t('Zoom')} data-control="diagram-zoom">
            <Button
              icon={ZoomOut}
              variant="quiet"
              label={t('Zoom out')}
              onClick={() => onZoom(zoomedBy(zoom, 1 / ZOOM_STEP))}
            />
            <Button
              icon={ZoomIn}
              variant="quiet"
              label={t('Zoom in')}
              onClick={() => onZoom(zoomedBy(zoom, ZOOM_STEP))}
            />
            <Button
              icon={Maximize}
              variant="quiet"
              label={t('Fit the whole network')}
              onClick={() => change(FITTED)}
            />
          </span>
        </>
      }
    >
      {(size) =>
        positions && fittedTo ? (
          <FittedText {...size} positions={fittedTo}>
            <Diagram
              {...size}
              {...{ content, positions, fittedTo, zoom, onZoom, onHoldView, selected, onSelect, editing }}
            />
          </FittedText>
        ) : (
          <Waiting problem={problem} />
        )
      }
    </Figure>
  );
}
