import { max } from 'd3-array';
import { formatNumber } from '../../../formats/numbers';
import { lineName, linksNamed } from '../../../text/grid-words';
import { t } from '../../../text/t';
import { resolveColour } from '../../../ui/figure/colour';
import type { Point } from './content';
import type { LineMark, SceneSetting } from './scene';
import { contains, distance, overlap } from './viewport';
import { wiresOf, type Wire } from './wires';

/** Within this share of its limit a line is full, whatever the solver's rounding. */
const FULL_WITHIN = 5e-4;
/** Smaller flows get no arrow. */
export const LEAST_FLOW_MW = 0.05;

/** In ems. */
const TRACK_WIDTH = { card: 0.85, pill: 0.55, disc: 0.4, dot: 0.3 };
const CIRCUIT_GAP = { card: 2, pill: 1, disc: 0.7, dot: 0.4 };

export function formatMw(mw: number): string {
  return formatNumber(mw, Math.abs(mw) < 0.995 ? 2 : Math.abs(mw) < 99.95 ? 1 : 0);
}

export function pointOn({ from, bend, to }: Pick<LineMark, 'from' | 'bend' | 'to'>, along: number): Point {
  const blend = (axis: 'x' | 'y'): number =>
    (1 - along) ** 2 * from[axis] + 2 * along * (1 - along) * bend[axis] + along ** 2 * to[axis];
  return { x: blend('x'), y: blend('y') };
}

function stateOf(inService: boolean, loading: number | null): LineMark['state'] {
  if (!inService) return 'open';
  if (loading === null || loading < 1 - FULL_WITHIN) return 'normal';
  return loading > 1 + FULL_WITHIN ? 'overloaded' : 'full';
}

function describeLine(wire: Wire, state: LineMark['state']): string {
  const { flowMw: flow, limitMw, limitUnit: unit, style } = wire;
  const towards = flow !== null && flow < 0 ? wire.from : wire.to;
  const isLink = wire.part.kind === 'link';
  return [
    isLink ? linksNamed([wire]) : t('Line {line}', { line: lineName(wire) }),
    state !== 'open' &&
      flow !== null &&
      t('{mw} MW towards bus {bus}', { mw: formatMw(Math.abs(flow)), bus: towards }),
    limitMw === null ? t('unlimited') : t('limit {limit} {unit}', { limit: formatMw(limitMw), unit }),
    { open: t('out of service'), normal: '', full: t('full'), overloaded: t('overloaded') }[state],
    style?.label,
    !isLink && style?.badge,
  ]
    .filter(Boolean)
    .join(', ');
}

/** Each branch's place among those that join the same two buses: 0 alone, or −0.5 and 0.5 for a pair. */
function circuitSlots(wires: Wire[]): number[] {
  const counts = new Map<string, number>();
  const circuits = wires.map(({ from, to }) => {
    const corridor = from < to ? `${from} ${to}` : `${to} ${from}`;
    const order = counts.get(corridor) ?? 0;
    counts.set(corridor, order + 1);
    return { corridor, order, side: from < to ? 1 : -1 };
  });
  return circuits.map(({ corridor, order, side }) => side * (order - ((counts.get(corridor) ?? 1) - 1) / 2));
}

function bendOf(from: Point, to: Point, offset: number): Point {
  const sideways = (2 * offset) / (distance(from, to) || 1);
  return {
    x: (from.x + to.x) / 2 - sideways * (to.y - from.y),
    y: (from.y + to.y) / 2 + sideways * (to.x - from.x),
  };
}

function markWired(line: LineMark, { wired, bounds }: SceneSetting): void {
  const steps = Math.min(200, Math.ceil(distance(line.from, line.to) / 9));
  for (let step = 1; step < steps; step++) {
    const point = pointOn(line, step / steps);
    if (contains(bounds, point)) wired.take({ ...point, width: 4, height: 4 });
  }
}

/** Each branch and DC link in view, with those that must stand out last, so that they are drawn on top. */
export function placeLines(stage: SceneSetting): LineMark[] {
  const { content, pixels, indexOfBus, palette, fontSize, detail, spacing, bounds } = stage;
  const track = Math.min(TRACK_WIDTH[detail] * fontSize, Math.max(1.5, spacing / 6));
  const thinnest = Math.min(fontSize / 8, track / 2.5);
  const largestMw = max(Array.from(content.flowMw ?? []), (mw) => Math.abs(mw ?? 0)) || 1;
  const flagged = new Set(content.problems?.branches);
  const wires = wiresOf(content);
  const slots = circuitSlots(wires);
  const lines: LineMark[] = [];

  for (const [index, wire] of wires.entries()) {
    const [from, to] = [wire.from, wire.to].map((id) => pixels[indexOfBus.get(id) ?? -1]);
    if (!from || !to) continue;
    const span = { width: Math.abs(to.x - from.x), height: Math.abs(to.y - from.y) };
    if (!overlap(bounds, { ...bendOf(from, to, 0), ...span }, fontSize)) continue;
    const gap = Math.min(CIRCUIT_GAP[detail] * fontSize, distance(from, to) / 8);
    const curve = { from, bend: bendOf(from, to, slots[index] * gap), to };
    const { part, loading, style } = wire;
    const state = stateOf(wire.inService, loading);
    const isLink = part.kind === 'link';
    const alarming = state === 'full' || state === 'overloaded' || (!isLink && flagged.has(index));
    const share = loading ?? (0.6 * Math.abs(wire.flowMw ?? 0)) / largestMw;
    const width = thinnest + (state === 'open' ? 0 : Math.min(1, share)) * (track - thinnest);
    const line: LineMark = {
      part,
      ...pointOn(curve, 0.5),
      ...curve,
      state,
      flagged: alarming,
      colour: resolveColour(palette, style?.colour ?? (alarming ? 'danger' : isLink ? 'accent' : 'muted')),
      dashed: state === 'open' || !!style?.dashed,
      trackWidth: loading === null || state === 'open' ? 0 : track,
      flowWidth: Math.max(width, alarming || isLink || style?.colour !== undefined ? fontSize / 4.5 : 0),
      arrows: [],
      describe: () => describeLine(wire, state),
    };
    if (detail !== 'dot') markWired(line, stage);
    lines.push(line);
  }
  return lines.sort((one, other) => Number(one.flagged) - Number(other.flagged));
}
