import { nice } from 'd3-array';
import type { Range } from '../../../engine/dynamics/axes';
import { chaoticRanges, type Diagram } from '../../../engine/dynamics/diagram';
import { tidy } from '../../../formats/numbers';
import type { Frame } from '../zoom/frames';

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
