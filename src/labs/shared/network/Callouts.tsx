import type { KeyboardEvent, ReactElement, SyntheticEvent } from 'react';
import { t } from '../../../text/t';
import { useLook } from '../../../ui/theme/look';
import { partKey, type Point } from './content';
import type { Callout } from './scene';
import { arrowPath, LabelShape, rounded, xy } from './SceneMarks';
import { reachOf, stepFrom } from './viewport';

const RING_GAP = 2.5;

/** Ties a callout to its part. It is drawn beneath all text. */
export function Leader({ callout }: { callout: Callout }): ReactElement {
  const { palette, fontSize } = useLook();
  const { anchor, inView } = callout;
  const angle = Math.atan2(anchor.y - callout.y, anchor.x - callout.x);
  const short = !inView ? 0.6 * fontSize : anchor.width && reachOf(anchor, angle) + RING_GAP;
  const tip = stepFrom(anchor, angle, -short);
  const leader = `M${xy(callout)}L${xy(tip)}`;
  return (
    <>
      <g fill="none" stroke={palette.ink} strokeWidth={1.5}>
        <path d={leader} stroke={palette.surface} strokeWidth={3.5} />
        <path d={leader} />
        {anchor.width > 0 && <rect {...rounded(anchor, fontSize, RING_GAP)} />}
      </g>
      {!inView && <path d={arrowPath(tip, angle, 0.55 * fontSize, 0.4)} fill={palette.ink} />}
      {inView && anchor.width === 0 && <circle cx={anchor.x} cy={anchor.y} r={2} fill={palette.ink} />}
    </>
  );
}

/** Names what the sentence cites. One that is out of view is a button, which brings it in. */
export function Callouts({
  callouts,
  onShow,
}: {
  callouts: Callout[];
  onShow(pixel: Point): void;
}): ReactElement {
  const { palette, fontSize } = useLook();
  function buttonFor({ target, text }: Callout): object {
    function show(event: SyntheticEvent<SVGElement>): void {
      event.preventDefault();
      event.stopPropagation();
      event.currentTarget.ownerSVGElement?.focus({ preventScroll: true });
      onShow(target);
    }
    return {
      role: 'button',
      tabIndex: 0,
      'aria-label': t('Bring into view: {part}', { part: text }),
      onClick: show,
      onKeyDown: (event: KeyboardEvent<SVGElement>) =>
        (event.key === 'Enter' || event.key === ' ') && show(event),
    };
  }
  return (
    <g fontSize={fontSize} textAnchor="middle">
      {callouts.map((callout) => (
        <g
          key={partKey(callout.part)}
          data-callout={partKey(callout.part)}
          {...(callout.inView ? { 'aria-hidden': true, pointerEvents: 'none' } : buttonFor(callout))}
        >
          <LabelShape
            label={{ ...callout, lines: [callout.text], colour: palette.surface, background: palette.ink }}
          />
        </g>
      ))}
    </g>
  );
}
