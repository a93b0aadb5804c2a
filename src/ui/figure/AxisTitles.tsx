import type { ReactElement } from 'react';
import { Explained } from '../terms/Explained';
import { useLook } from '../theme/look';
import type { PlotArea } from './axis';
import { textWidth } from './text-width';

interface Props {
  box: Pick<PlotArea, 'left' | 'top' | 'width' | 'height'>;
  plotHeight: number;
  x: string;
  y: string;
}

export function AxisTitles({ box, plotHeight, x, y }: Props): ReactElement {
  const { palette, fontSize } = useLook();
  // A long title shrinks, where it would otherwise be cut off.
  const fitted = (text: string, room: number): number => Math.min(fontSize, room / (textWidth(text, 1) || 1));
  const ySize = fitted(y, plotHeight);
  const yMiddle = Math.max(box.top + box.height / 2, textWidth(y, ySize) / 2);
  return (
    <g fill={palette.ink} textAnchor="middle">
      <text
        x={box.left + box.width / 2}
        y={plotHeight - 0.35 * fontSize}
        fontSize={fitted(x, box.width + 24)}
      >
        <Explained drawn>{x}</Explained>{' '}
      </text>
      <text transform={`translate(${fontSize} ${yMiddle}) rotate(-90)`} fontSize={ySize}>
        <Explained drawn>{y}</Explained>{' '}
      </text>
    </g>
  );
}
