import type { PointerEvent, ReactElement } from 'react';
import type { PlotArea } from '../../ui/figure/axis';
import { usePlayhead } from '../../ui/figure/contexts';
import { Shade } from '../../ui/figure/marks';
import { pointerIn } from '../../ui/figure/Readout';
import { hourAt } from '../shared/hours/hour-axis';
import { showHour, useShownHour } from './shown-hour';
import type { Shown } from './use-scheduled-day';

/** Marks the hour that the diagram shows, and follows a click or a drag. The Hour slider does the same by keyboard. */
export function HourCursor({ area, shown }: { area: PlotArea; shown: Shown }): ReactElement {
  const [chosen, playhead] = [useShownHour(shown), usePlayhead()];
  const hour = playhead === null ? chosen : 1 + Math.round(playhead * (shown.market.hours - 1));
  const follow = (event: PointerEvent<SVGElement>): void => showHour(hourAt(area, pointerIn(event).x));
  return (
    <g data-screen-only={playhead === null || undefined}>
      <Shade area={area} from={hour - 0.5} to={hour + 0.5} colour="ink" opacity={0.16} />
      <rect
        data-screen-only
        className="day-scrub-area"
        x={area.left}
        y={area.top}
        width={area.width}
        height={area.height}
        fill="transparent"
        onPointerDown={(event) => (event.currentTarget.setPointerCapture(event.pointerId), follow(event))}
        onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && follow(event)}
      />
    </g>
  );
}
