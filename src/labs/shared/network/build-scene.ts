import { median } from 'd3-array';
import type { Look } from '../../../ui/theme/look';
import type { DiagramContent, GridPart, Point } from './content';
import type { HeatScale } from './heat-scale';
import { placeBuses } from './place-buses';
import { placeCallouts } from './place-callouts';
import { busLabel, busNote, isRoomy, isVital, lineLabels, placeArrows, plantLabel } from './place-labels';
import { placeLines } from './place-lines';
import { placePlant } from './place-plant';
import type { BusMark, Detail, LineMark, Scene, SceneSetting } from './scene';
import { Space } from './space';
import {
  distance,
  frameAround,
  NO_ZOOM,
  project,
  type Box,
  type Projection,
  type DiagramZoom,
} from './viewport';
import { wireOf } from './wires';

/** The least distance between neighbouring buses for each level of detail, and its margins, in ems.
 * A wide picture keeps `sideShare` of its width at each side, for the labels of generators and loads. */
const LEVELS: { detail: Detail; spacing: number; margin: Point; sideShare: number }[] = [
  { detail: 'card', spacing: 12, margin: { x: 8.5, y: 6.2 }, sideShare: 0.16 },
  { detail: 'pill', spacing: 5.2, margin: { x: 4.4, y: 3.8 }, sideShare: 0.08 },
  { detail: 'disc', spacing: 2.3, margin: { x: 1.8, y: 1.8 }, sideShare: 0 },
  { detail: 'dot', spacing: 0, margin: { x: 1, y: 1 }, sideShare: 0 },
];
const SPACING_SAMPLES = 60;
/** Past this many buses in view, labels would only hide the picture. */
const MOST_LABELLED_BUSES = 40;
const MOST_VITAL_LABELS = 40;

/** The usual distance from a bus to its nearest neighbour. */
function spacingOf(pixels: readonly Point[]): number {
  const stride = Math.ceil(pixels.length / SPACING_SAMPLES);
  const nearest = pixels
    .filter((_, at) => at % stride === 0)
    .map((one) =>
      pixels.reduce((least, other) => {
        const mayBeNearer = other !== one && Math.abs(other.x - one.x) < least;
        return mayBeNearer ? Math.min(least, distance(one, other)) : least;
      }, 1e4),
    );
  return median(nearest) ?? 1e4;
}

export interface Camera extends Projection {
  bounds: Box;
  detail: Detail;
  spacing: number;
}

interface Fit {
  bounds: Box;
  frame: Box;
  room: Box;
  detail: Detail;
  spacing: number;
}

/** Fits the buses with the widest margins that leave room for their level of detail. */
export function fitBuses(
  positions: readonly Point[],
  picture: { width: number; height: number },
  fontSize: number,
): Fit {
  const bounds = { x: picture.width / 2, y: picture.height / 2, ...picture };
  const frame = frameAround(positions);
  const fits = LEVELS.map(({ detail, margin, sideShare }) => {
    const room = {
      ...bounds,
      width: Math.max(1, bounds.width - 2 * Math.max(margin.x * fontSize, sideShare * bounds.width)),
      height: Math.max(1, bounds.height - 2 * margin.y * fontSize),
    };
    const spacing = spacingOf(positions.map(project(frame, room, NO_ZOOM, picture).toPixels));
    return { bounds, frame, room, detail, spacing };
  });
  return fits[fits.findIndex(({ spacing }, at) => spacing >= LEVELS[at].spacing * fontSize)];
}

/** Apart from the fit, which is slow on a large grid and does not change during a pan. */
export function aimCamera({ bounds, frame, room, ...fit }: Fit, zoom: DiagramZoom, fontSize: number): Camera {
  const spacing = fit.spacing * zoom.scale;
  const zoomed = LEVELS.find((level) => spacing >= level.spacing * fontSize) ?? fit;
  const detail = zoom.scale > 1 ? zoomed.detail : fit.detail;
  return { ...project(frame, room, zoom, bounds), bounds, spacing, detail };
}

/** Lays out symbols and text in order of importance. Whatever would overlap is shortened, moved or left off. */
export function buildScene(
  content: DiagramContent,
  pixels: readonly Point[],
  { bounds, detail, spacing }: Camera,
  { palette, fontSize }: Pick<Look, 'palette' | 'fontSize'>,
  scale: HeatScale | null,
  cited: readonly GridPart[] = [],
): Scene {
  const indexOfBus = new Map(content.network.buses.map(({ id }, index) => [id, index]));
  const spaces = { solid: new Space(bounds), wired: new Space(bounds) };
  const stage: SceneSetting = {
    content,
    pixels,
    indexOfBus,
    bounds,
    detail,
    spacing,
    palette,
    fontSize,
    ...spaces,
  };
  const buses = placeBuses(stage, scale);
  const lines = placeLines(stage);
  const callouts = placeCallouts(stage, cited, buses, lines);
  const isCalledOut = (bus: BusMark): boolean => callouts.some(({ target }) => target === bus);
  const vital = lines.filter((line) => isVital(stage, line));
  const overload = ({ state, part }: LineMark): number =>
    state === 'overloaded' ? (wireOf(content, part).loading ?? 0) : 0;
  // The worst overload has the first pick of the room.
  const labels = vital
    .toSorted((one, other) => overload(one) - overload(other))
    .slice(-MOST_VITAL_LABELS)
    .sort((one, other) => overload(other) - overload(one))
    .flatMap((line) => lineLabels(stage, line));
  const plant = placePlant(stage, buses, lines);
  labels.push(...buses.flatMap((bus) => busNote(stage, bus)));

  const roomy = isRoomy(stage);
  for (const line of detail === 'dot' ? vital : lines) {
    const labelled = roomy && !isVital(stage, line);
    // Where room is short, the direction matters more than the amount.
    if (labelled && detail === 'card') labels.push(...lineLabels(stage, line));
    line.arrows = placeArrows(stage, line);
    if (labelled && detail === 'pill') labels.push(...lineLabels(stage, line));
  }
  if (roomy || buses.length <= MOST_LABELLED_BUSES)
    labels.push(...buses.flatMap((bus) => (!roomy && isCalledOut(bus) ? [] : busLabel(stage, bus))));
  if (roomy) labels.push(...plant.flatMap((one) => plantLabel(stage, one)));
  return { buses, lines, plant, labels, callouts };
}
