import { least, range } from 'd3-array';
import { partKey, type Point } from './content';
import { pointOn } from './place-lines';
import type { BusMark, LineMark, PlantMark, Scene } from './scene';
import { contains, distance } from './viewport';

export type AnyMark = BusMark | LineMark | PlantMark;

const REACH_PIXELS = 8;

const marksOf = ({ buses, lines, plant }: Scene): AnyMark[] => [...buses, ...plant, ...lines];

export function markWithKey(scene: Scene, key: string | null | undefined): AnyMark | undefined {
  return key ? marksOf(scene).find(({ part }) => partKey(part) === key) : undefined;
}

export function busAt({ buses }: Scene, pixel: Point, reach: number = REACH_PIXELS / 2): BusMark | undefined {
  return least(
    buses.filter((bus) => contains(bus, pixel, reach)),
    (bus) => distance(bus, pixel),
  );
}

function lineAt({ lines }: Scene, pixel: Point): LineMark | undefined {
  return lines.findLast((line) => {
    const length = distance(line.from, line.to);
    if (distance(line, pixel) > length / 2) return false;
    const steps = Math.ceil(length / REACH_PIXELS);
    return range(steps).some((step) => distance(pointOn(line, step / steps), pixel) < REACH_PIXELS);
  });
}

/** What an event hit: by its element where there is one, and by its place on a canvas. */
export function markAt(scene: Scene, target: EventTarget | null, pixel: Point): AnyMark | undefined {
  const element =
    target instanceof Element ? target.closest<SVGElement>('[data-part], [data-label-of]') : null;
  const key = element?.dataset.part ?? element?.dataset.labelOf;
  return markWithKey(scene, key) ?? busAt(scene, pixel) ?? lineAt(scene, pixel);
}

/** The nearest part in a direction, preferring those straight ahead. */
export function markTowards(scene: Scene, from: Point, direction: Point): AnyMark | undefined {
  const ahead = ({ x, y }: Point): number => (x - from.x) * direction.x + (y - from.y) * direction.y;
  const aside = ({ x, y }: Point): number =>
    Math.abs((x - from.x) * direction.y - (y - from.y) * direction.x);
  return least(
    marksOf(scene).filter((mark) => ahead(mark) > 1),
    (mark) => ahead(mark) + 1.5 * aside(mark),
  );
}
