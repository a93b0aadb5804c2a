import type { ReactElement } from 'react';
import { formatNumber } from '../../../formats/numbers';
import { t } from '../../../text/t';
import { Rule } from '../../../ui/figure/marks';
import { textWidth } from '../../../ui/figure/text-width';
import { useLook } from '../../../ui/theme/look';
import type { MarksProps as Props } from './shown-mix';

interface NoteProps {
  x: number;
  y: number;
  anchor: 'start' | 'end';
  children: string;
}

export function Note({ x, y, anchor, children }: NoteProps): ReactElement {
  const { palette, fontSize } = useLook();
  return (
    <text
      {...{ x, fontSize }}
      y={y + 0.36 * fontSize}
      textAnchor={anchor}
      fontWeight={600}
      fill={palette.ink}
      stroke={palette.surface}
      strokeWidth={3}
      strokeLinejoin="round"
      paintOrder="stroke"
    >
      {children}
    </text>
  );
}

const crossingsIn = ({ area, outcome }: Props): number[] =>
  outcome.prices.map(({ fromHours }) => fromHours).filter((hours) => hours > 0 && hours <= area.xDomain[1]);

/** Where one curve gives way to the next. The lines run through both plots. */
export function Crossings(props: Props): ReactElement[] {
  return crossingsIn(props).map((hours) => <Rule key={hours} area={props.area} x={hours} />);
}

/** Along the foot of the plot, where no curve runs. */
export function CrossingHours(props: Props): ReactElement[] {
  const { area } = props;
  const { fontSize } = useLook();
  let freeFrom = -Infinity;
  return crossingsIn(props).flatMap((hours) => {
    const label = t('{hours} h', { hours: formatNumber(hours, hours < 1 ? 2 : 0) });
    const width = textWidth(label, fontSize) + 8;
    const fitsRight = area.x(hours) + width < area.left + area.width;
    const start = fitsRight ? area.x(hours) : area.x(hours) - width;
    if (start < freeFrom) return [];
    freeFrom = start + width;
    return [
      <Note key={hours} x={start + 6} y={area.top + area.height - 0.7 * fontSize} anchor="start">
        {label}
      </Note>,
    ];
  });
}
