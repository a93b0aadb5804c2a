import { range } from 'd3-array';
import { lineName, linksNamed } from '../../../text/grid-words';
import { t } from '../../../text/t';
import { textWidth } from '../../../ui/figure/text-width';
import type { GridPart, Point } from './content';
import { pointOn } from './place-lines';
import type { BusMark, Callout, LineMark, SceneSetting } from './scene';
import { Space } from './space';
import { contains, reachOf, stepFrom, type Box } from './viewport';
import { wireOf } from './wires';

/** Among this few buses, a number that is on show is found at a glance. */
const MOST_BUSES_AT_A_GLANCE = 14;
/** From the part to its label, in ems, nearest first. */
const GAPS = [0.9, 1.8, 3, 4.5, 6.5, 9, 12];
const ANGLES = range(16).map((step) => ((step % 2 ? step + 1 : -step) * Math.PI) / 16 - Math.PI / 2);
const LINE_SPOTS = [0.5, 0.3, 0.7, 0.1, 0.9];

type Target = Pick<Callout, 'part' | 'text' | 'target' | 'inView'>;

const showsNumber = (bus?: BusMark): boolean =>
  !!bus && (bus.detail === 'card' || bus.detail === 'pill' || (bus.detail === 'disc' && !bus.value));

/** Null where the part is plain to see without a callout. */
function targetOf(stage: SceneSetting, part: GridPart, buses: BusMark[], lines: LineMark[]): Target | null {
  const { content, pixels, indexOfBus, bounds } = stage;
  const markOf = (index?: number): BusMark | undefined =>
    buses.find((bus) => bus.part.index === index && contains(bounds, bus));
  const isPlain = (...ends: (number | undefined)[]): boolean =>
    content.network.buses.length <= MOST_BUSES_AT_A_GLANCE && ends.map(markOf).every(showsNumber);
  const around = ({ x, y }: Point): Box => ({ x, y, width: 0, height: 0 });
  if (part.kind === 'bus') {
    if (isPlain(part.index)) return null;
    const [mark, bus] = [markOf(part.index), content.network.buses[part.index].id];
    const text =
      mark?.detail === 'dot' && mark.value
        ? t('Bus {bus}: {value}', { bus, value: mark.value })
        : t('Bus {bus}', { bus });
    return { part, text, target: mark ?? around(pixels[part.index]), inView: !!mark };
  }
  const wire = wireOf(content, part);
  const ends = [wire.from, wire.to].map((id) => indexOfBus.get(id));
  const [from, to] = ends.map((index) => pixels[index ?? -1]);
  const line = lines.find((one) => one.part.kind === part.kind && one.part.index === part.index);
  // On a small grid the lines that matter are coloured, and there is no room for more words.
  const isFew =
    content.network.buses.length <= MOST_BUSES_AT_A_GLANCE && line?.flagged && contains(bounds, line);
  if (!from || !to || isFew || isPlain(...ends)) return null;
  const seen =
    line && LINE_SPOTS.map((along) => pointOn(line, along)).find((point) => contains(bounds, point));
  const text = part.kind === 'link' ? linksNamed([wire]) : t('Line {line}', { line: lineName(wire) });
  return {
    part,
    text,
    target: around(seen ?? { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }),
    inView: !!seen,
  };
}

/** Where the way from the middle of the picture to a point outside it leaves the picture. */
function edgeTowards(bounds: Box, { x, y }: Point): Box {
  const angle = Math.atan2(y - bounds.y, x - bounds.x);
  return { ...stepFrom(bounds, angle, reachOf(bounds, angle) - 2), width: 0, height: 0 };
}

/**
 * Labels what the sentence cites, ahead of all other text. One that finds no free room covers other buses, and one that
 * is out of view stands at the edge and points the way.
 */
export function placeCallouts(
  stage: SceneSetting,
  cited: readonly GridPart[],
  buses: BusMark[],
  lines: LineMark[],
): Callout[] {
  const { bounds, solid, fontSize } = stage;
  const targets = cited.flatMap((part) => targetOf(stage, part, buses, lines) ?? []);
  const reserved = new Space(bounds);
  for (const { target, inView } of targets) if (inView) reserved.take(target);
  return targets.flatMap((one) => {
    const anchor = one.inView ? one.target : edgeTowards(bounds, one.target);
    const size = { width: textWidth(one.text, fontSize) + 0.9 * fontSize, height: 1.5 * fontSize };
    const both = { width: size.width + anchor.width, height: size.height + anchor.height };
    // A short line would be hidden by a label close to it, and an arrow needs room.
    const spots = GAPS.slice(one.part.kind === 'bus' && one.inView ? 0 : 1)
      .flatMap((gap) =>
        ANGLES.map((angle) => ({
          ...stepFrom(anchor, angle, reachOf(both, angle) + gap * fontSize),
          ...size,
        })),
      )
      .filter((spot) => reserved.fits(spot));
    const box = spots.find((spot) => solid.isClear(spot)) ?? spots[0];
    if (!box) return [];
    reserved.take(box);
    solid.take(box);
    return { ...one, ...box, anchor };
  });
}
