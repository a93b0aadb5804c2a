import { useEffect, useLayoutEffect, useRef, type ReactElement, type RefObject } from 'react';
import { withValueAt } from '../../../formats/dotted-path';
import type { InputOf } from '../../../studies/registry';
import type { PlotArea } from '../../../ui/figure/axis';
import { framesAreLate } from '../../../ui/frame-rate';
import { useLook } from '../../../ui/theme/look';
import { openPainter, type Painter } from '../../../workers/run-study';
import { isPointerHeld } from '../../../workspace/gesture';
import { catchUp, useDragged } from '../dragged';
import { inkWords } from '../figures/Picture';
import { speedsOf, Stamp } from '../figures/Stamp';
import { COLLAPSE_OPACITY } from './Annotations';
import { branchRows } from './Plate';

/** Where the two plots stand. The lower one's place is within its own box, which starts `upperHeight` down. */
export interface Areas {
  upper?: PlotArea;
  lower?: PlotArea;
  upperHeight: number;
}

export const EXPONENT_WEIGHT = 0.65;

interface Props {
  areas: RefObject<Areas>;
  /** The rough stage of the stored market's diagram. */
  rough: InputOf<'bifurcation'>;
  /** The plots show the stored market. */
  isFresh: boolean;
}

function canvasOver({ left, top, width, height }: PlotArea, down: number): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.style.cssText = `left:${left}px;top:${top + down}px;width:${width}px;height:${height}px`;
  return canvas;
}

/**
 * While a drag changes the whole diagram, a worker paints it over the plots' own axes. On a slow machine its answers
 * would otherwise wait behind the page's frames. Without OffscreenCanvas the diagram moves at the store's pace.
 */
export function DraggedPlate({ areas, rough, isFresh }: Props): ReactElement {
  const { palette, pixelRatio, strokeWidth } = useLook();
  const layer = useRef<HTMLDivElement>(null);
  const stamp = useRef<SVGGElement>(null);
  const painter = useRef<Painter | null>(null);
  const isWanted = useRef(false);

  function open(upper: PlotArea, lower: PlotArea): Painter {
    const [density, exponents] = [canvasOver(upper, 0), canvasOver(lower, areas.current.upperHeight)];
    Object.assign(density, { width: rough.columns, height: rough.rows });
    Object.assign(exponents, { width: lower.width * pixelRatio, height: lower.height * pixelRatio });
    layer.current?.replaceChildren(density, exponents);
    return openPainter({
      density: density.transferControlToOffscreen(),
      exponents: exponents.transferControlToOffscreen(),
      ink: inkWords(palette.density),
      weight: branchRows(rough.rows, upper),
      collapse: { colour: palette.danger, opacity: COLLAPSE_OPACITY },
      line: { colour: palette.accent, width: EXPONENT_WEIGHT * strokeWidth * pixelRatio },
    });
  }

  function hide(): void {
    isWanted.current = false;
    layer.current?.parentElement?.removeAttribute('data-painted');
  }

  function close(): void {
    hide();
    painter.current?.close();
    painter.current = null;
    layer.current?.replaceChildren();
  }

  const [dragged] = useDragged(async ({ path, value }) => {
    const { upper, lower } = areas.current;
    if (path === rough.sweep.parameter || !upper || !lower || !('OffscreenCanvas' in window)) return;
    painter.current ??= open(upper, lower);
    isWanted.current = true;
    const moved = withValueAt(rough, path, value);
    const painted = await painter.current.paint(moved, {
      x: upper.xDomain,
      y: upper.yDomain,
      exponent: lower.yDomain,
    });
    const plots = layer.current?.parentElement;
    if (!painted || !plots || !stamp.current || !isWanted.current) return;
    const pace = framesAreLate() ? 'late' : 'prompt';
    if (plots.dataset.painted !== pace) plots.dataset.painted = pace;
    Object.assign(stamp.current.dataset, { shownAt: painted.shownAt, speeds: speedsOf(moved) });
    if (!painted.fits && isFresh) catchUp();
  });
  useLayoutEffect(() => {
    if (painter.current && isFresh && !dragged) (isPointerHeld() ? hide : close)();
  });
  useEffect(() => () => painter.current?.close(), []);

  return (
    <>
      <div ref={layer} className="chaos-painted" />
      <svg display="none">
        <Stamp ref={stamp} drawing="diagram" />
      </svg>
    </>
  );
}
