import { range } from 'd3-array';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { Size } from '../../../ui/figure/size';
import { DESK_FONT_SIZE, FontSize, useLook } from '../../../ui/theme/look';
import { fitBuses } from './build-scene';
import type { Point } from './content';
import { KEY_HEIGHT } from './DiagramKey';

type Props = Size & { positions: readonly Point[]; children: ReactNode };

/** Large text would turn a grid's cards into pills. This gives it the largest that keeps the detail of the desk. */
export function FittedText({ positions, width, height, children }: Props): ReactElement {
  const { fontSize } = useLook();
  const fitted = useMemo(() => {
    if (fontSize === DESK_FONT_SIZE) return fontSize;
    const detailAt = (size: number): string =>
      fitBuses(positions, { width, height: Math.max(1, height - KEY_HEIGHT * size) }, size).detail;
    const wanted = detailAt(DESK_FONT_SIZE);
    return (
      range(1.125 * fontSize, DESK_FONT_SIZE, -0.5).find((size) => detailAt(size) === wanted) ??
      DESK_FONT_SIZE
    );
  }, [positions, width, height, fontSize]);
  return <FontSize value={fitted}>{children}</FontSize>;
}
