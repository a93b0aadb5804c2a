import { memo, useCallback, useEffect, useMemo, useState, type ReactElement } from 'react';
import { densityImage } from '../../../formats/density-image';
import type { PlotArea } from '../../../ui/figure/axis';
import { useLook } from '../../../ui/theme/look';
import { useStudy, type StudyRun } from '../../shared/use-study';
import { inkWords, Picture } from '../figures/Picture';
import { exposuresOf, LONG_EXPOSURE_AFTER_MS } from './exposures';

/** In CSS pixels. */
const BRANCH_WIDTH = { screen: 1.5, print: 1.1 };

/** How many of a diagram's rows make a branch's width on screen. */
export const branchRows = (rows: number, { height }: PlotArea): number =>
  Math.max(1, Math.round((BRANCH_WIDTH.screen * rows) / height));

interface Props {
  area: PlotArea;
  latest: StudyRun<'bifurcation'>['latest'];
  /** The diagram is the last of its stages. */
  isFinal: boolean;
}

/** The diagram's pixels. Once it is final they go on gathering, one cell to a pixel of the device, and then stop. */
export const Plate = memo(function Plate({ area, latest, isFinal }: Props): ReactElement {
  const { palette, pixelRatio, exporting } = useLook();
  const [columns, rows] = [area.width, area.height].map((length) => Math.round(length * pixelRatio));
  const lineRows = pixelRatio * BRANCH_WIDTH[exporting ? 'print' : 'screen'];
  const stages = useMemo(
    () => (latest && isFinal ? exposuresOf(latest, { columns, rows, lineRows }, exporting) : []),
    [latest, isFinal, columns, rows, lineRows, exporting],
  );
  const [reached, setReached] = useState({ stages, stage: 0 });
  const stage = reached.stages === stages ? reached.stage : 0;
  const gathered = useStudy('exposure', stages[stage] ?? null, {
    patienceMs: 0,
    afterPaint: true,
    background: !exporting,
  }).latest;
  const done = stages.findIndex((input) => input === gathered?.input);
  useEffect(() => {
    if (done !== stage || stage === stages.length - 1) return;
    const timer = setTimeout(() => setReached({ stages, stage: stage + 1 }), LONG_EXPOSURE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [done, stage, stages]);

  const diagram = latest?.result;
  // An exposure is made with its diagram's very ranges. It stays while a new diagram is on its way.
  const exposure = gathered && gathered.input.zooms[0].y === diagram?.y ? gathered.result : undefined;
  const weight = branchRows(diagram?.rows ?? 0, area);
  const ink = inkWords(palette.density);
  const paint = useCallback(
    () => (exposure ? densityImage(exposure, ink) : diagram ? densityImage(diagram, ink, weight) : null),
    [exposure, diagram, ink, weight],
  );
  const visits = exposure && Math.floor(exposure.visits / Math.max(1, exposure.litCells));
  return (
    <div
      className="chaos-stored"
      data-visits={visits}
      data-gathered={(isFinal && done === stages.length - 1) || undefined}
    >
      <Picture area={area} paint={paint} frame={diagram} />
    </div>
  );
});
