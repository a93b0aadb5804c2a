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

function placeOver(canvas: Element, { left, top, width, height }: PlotArea, down: number): void {
  canvas.setAttribute('style', `left:${left}px;top:${top + down}px;width:${width}px;height:${height}px`);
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
  /** What the worker was last asked for. Null while the stored market's picture will do. */
  const wanted = useRef<{ input: Props['rough']; axes: string } | null>(null);

  function open(upper: PlotArea, lower: PlotArea): Painter {
    const [density, exponents] = [document.createElement('canvas'), document.createElement('canvas')];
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
    wanted.current = null;
    layer.current?.parentElement?.removeAttribute('data-painted');
  }

  function close(): void {
    hide();
    painter.current?.close();
    painter.current = null;
    layer.current?.replaceChildren();
  }

  async function paint(input: Props['rough']): Promise<void> {
    const { upper, lower, upperHeight } = areas.current;
    if (!upper || !lower || !layer.current) return;
    const axes = JSON.stringify([upper, lower]);
    const before = wanted.current;
    if (before?.input === input && before.axes === axes) return;
    wanted.current = { input, axes };
    painter.current ??= open(upper, lower);
    if (before?.axes !== axes) {
      placeOver(layer.current.children[0], upper, 0);
      placeOver(layer.current.children[1], lower, upperHeight);
    }
    const scales = { x: upper.xDomain, y: upper.yDomain, exponent: lower.yDomain };
    const painted = await painter.current.paint(input, scales);
    const plots = layer.current?.parentElement;
    if (!painted || !plots || !stamp.current || !wanted.current) return;
    const pace = framesAreLate() ? 'late' : 'prompt';
    if (plots.dataset.painted !== pace) plots.dataset.painted = pace;
    Object.assign(stamp.current.dataset, { shownAt: painted.shownAt, speeds: speedsOf(input) });
    if (!painted.fits && isFresh) catchUp();
  }

  const [dragged] = useDragged(({ path, value }) => {
    if (path !== rough.sweep.parameter && 'OffscreenCanvas' in window)
      void paint(withValueAt(rough, path, value));
  });
  // The axes may have moved under the picture.
  useEffect(() => void (wanted.current && paint(wanted.current.input)));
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
