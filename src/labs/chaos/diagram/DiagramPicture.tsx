import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import type { Diagram } from '../../../engine/dynamics/diagram';
import { useExportChoices } from '../../../ui/figure/contexts';
import type { Size } from '../../../ui/figure/size';
import { useLook } from '../../../ui/theme/look';
import { PictureStatus } from '../figures/Picture';
import { isSameMarket, useMarket } from '../use-market';
import { useRefined } from '../use-refined';
import { DiagramPlots, type Choices } from './DiagramPlots';
import { DraggedPlate, type Areas } from './DraggedPlate';
import type { Printing } from './printing';
import { diagramStages } from './stages';

/** Of the figure's height. */
const DIAGRAM_SHARE = 0.71;
/** The exponents and the axis under them. */
const LEAST_LOWER_EMS = 10.5;

interface Props extends Size, Choices {
  zoomable: boolean;
  /** Of the picture on screen. */
  onDrawn(diagram: Diagram): void;
}

export function DiagramPicture({
  sweep,
  plotted,
  zooms,
  zoomable,
  onDrawn,
  width,
  height,
}: Props): ReactElement {
  const { pixelRatio, exporting, fontSize } = useLook();
  const { frame: printed, labels = true, exponents = true } = useExportChoices<Printing>() ?? {};
  const asked = useMemo(
    () => ({ sweep, plotted, zooms: printed ? [...zooms.slice(0, 1), printed] : zooms }),
    [sweep, plotted, zooms, printed],
  );
  const market = useMarket(sweep.parameter);
  const lower = Math.max((1 - DIAGRAM_SHARE) * height, Math.min(LEAST_LOWER_EMS * fontSize, 0.4 * height));
  const upper = exponents ? Math.round(height - lower) : height;
  const stages = useMemo(
    () => diagramStages({ ...market, ...asked }, { width: width * pixelRatio, height: upper * pixelRatio }),
    [market, asked, width, upper, pixelRatio],
  );
  const { latest, run, isFinal } = useRefined('bifurcation', stages);
  useEffect(() => {
    if (latest && !exporting) onDrawn(latest.result);
  }, [latest, exporting, onDrawn]);

  const areas = useRef<Areas>({ upperHeight: upper });
  const isFresh = run.failure !== null || (latest !== null && isSameMarket(latest.input, market));
  const drawn = latest?.input ?? stages[0];
  const isZoomed = (exporting ? zooms : drawn.zooms).length > 0;
  return (
    <>
      {!exporting && <DraggedPlate {...{ areas, isFresh }} rough={stages[0]} />}
      <DiagramPlots
        {...{ asked, drawn, latest, isFinal, upper, labels, zoomable, isZoomed, areas, width, height }}
      />
      <PictureStatus run={run} />
    </>
  );
}
