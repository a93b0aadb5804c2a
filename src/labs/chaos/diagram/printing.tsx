import { nice } from 'd3-array';
import type { ReactElement } from 'react';
import type { Range } from '../../../engine/dynamics/axes';
import { chaoticRanges, type Diagram } from '../../../engine/dynamics/diagram';
import { tidy } from '../../../formats/numbers';
import { t } from '../../../text/t';
import { Choice } from '../../../ui/controls/Choice';
import { NumberField } from '../../../ui/controls/NumberField';
import { Toggle } from '../../../ui/controls/Toggle';
import type { Frame } from '../zoom/frames';
import { spanOf } from '../zoom/frames';

export interface Printing {
  /** Null until there is a diagram to choose from. */
  frame: Frame | null;
  labels: boolean;
  cursor: boolean;
  exponents: boolean;
}

/** Of an export's width, what the chaos gets if it has less on screen. */
const CHAOS_SHARE = 0.44;
/** Left beyond it, as a share of its own width. */
const BEYOND = 0.05;

/** The chaos and the road into it, on round numbers. */
export function roadToChaos(diagram: Diagram): Range {
  const chaos = chaoticRanges(diagram);
  if (chaos.length === 0) return diagram.x;
  const [low, high] = diagram.x;
  const [first, last] = [chaos[0][0], chaos[chaos.length - 1][1]];
  const span = (last - first) / CHAOS_SHARE;
  if (span > 0.9 * (high - low)) return diagram.x;
  // The road comes from the side with more room.
  const margin = BEYOND * (last - first);
  const wanted: Range =
    first - low > high - last
      ? [last + margin - span, last + margin]
      : [first - margin, first - margin + span];
  const [from, to] = nice(...wanted, 40);
  return [Math.max(low, tidy(from)), Math.min(high, tidy(to))];
}

export function firstPrinting(diagram: Diagram | null, isZoomed: boolean): Printing {
  const frame = diagram && { x: isZoomed ? diagram.x : roadToChaos(diagram), y: diagram.y };
  return { frame, labels: true, cursor: false, exponents: true };
}

interface Props {
  diagram: Diagram | null;
  /** The range of the whole sweep. */
  limits: Range;
  chosen: Printing;
  choose(change: Partial<Printing>): void;
}

function RangeChoice({ diagram, limits, chosen: { frame }, choose }: Props): ReactElement | null {
  if (!diagram || !frame) return null;
  const [from, to] = frame.x;
  const show = (x: Range): void => choose({ frame: { ...frame, x } });
  const road = roadToChaos(diagram);
  const ranges = [
    { value: road.join(), label: t('The chaos') },
    { value: diagram.x.join(), label: t('As on screen') },
  ];
  const least = 1e-6 * spanOf(diagram.x);
  return (
    <>
      {road !== diagram.x && (
        <Choice
          label={t('Range')}
          options={ranges}
          value={frame.x.join()}
          onChange={(value) => show(value === ranges[0].value ? road : diagram.x)}
        />
      )}
      <NumberField
        label={t('From')}
        min={limits[0]}
        max={to - least}
        value={from}
        onChange={(end) => show([end, to])}
      />
      <NumberField
        label={t('To')}
        min={from + least}
        max={limits[1]}
        value={to}
        onChange={(end) => show([from, end])}
      />
    </>
  );
}

export function PrintingFields(props: Props): ReactElement {
  const { chosen, choose } = props;
  return (
    <>
      <RangeChoice {...props} />
      <Toggle label={t('Labels')} value={chosen.labels} onChange={(labels) => choose({ labels })} />
      <Toggle label={t('Cursor')} value={chosen.cursor} onChange={(cursor) => choose({ cursor })} />
      <Toggle
        label={t('Exponent panel')}
        value={chosen.exponents}
        onChange={(exponents) => choose({ exponents })}
      />
    </>
  );
}
