import type { Technology } from '../../../engine/grid/network';
import type { Palette } from '../../../ui/theme/palette';
import type { DiagramContent, GridPart, Point } from './content';
import type { Space } from './space';
import type { Box } from './viewport';

/** How much room a bus has: for a card with its name, a pill with its value, a disc with one figure, or a dot. */
export type Detail = 'card' | 'pill' | 'disc' | 'dot';

interface Mark extends Point {
  part: GridPart;
  /** For screen readers and the tooltip. */
  describe(): string;
}

export interface BusMark extends Mark, Box {
  detail: Detail;
  id: string;
  title: string;
  value: string;
  /** What a disc holds: the value in brief, or the number of a bus without one. */
  brief: string;
  unit: string;
  fill: string;
  inService: boolean;
  flagged: boolean;
}

/** A quadratic curve, which is straight unless the line has parallel circuits. Its own point is the middle. */
export interface LineMark extends Mark {
  from: Point;
  bend: Point;
  to: Point;
  state: 'open' | 'normal' | 'full' | 'overloaded';
  flagged: boolean;
  colour: string;
  dashed: boolean;
  /** The width that a full line would have, or 0 where there is no limit. */
  trackWidth: number;
  flowWidth: number;
  arrows: (Point & { angle: number; size: number })[];
}

/** A generator, a load or a battery, on a stub from its bus. */
export interface PlantMark extends Mark {
  shape: 'generator' | 'load' | 'demand' | 'storage';
  technology?: Technology;
  /** Everything that it stands for, where several units share one symbol. */
  members: number[];
  bus: Point;
  angle: number;
  radius: number;
  /** Of its capacity, 0 to 1. */
  used: number;
  inService: boolean;
}

export interface SceneLabel extends Box {
  /** The first is the stronger. */
  lines: string[];
  colour: string;
  /** Of a pill behind the text. Without one, the text has a halo. */
  background?: string;
  border?: string;
  quiet?: boolean;
  part: GridPart;
}

/** The name of a bus or line that the sentence cites. */
export interface Callout extends Box {
  part: GridPart;
  text: string;
  /** Where the part is, in view or not. */
  target: Box;
  inView: boolean;
  /** What the label is tied to: the part, or the edge of the picture on the way to it. */
  anchor: Box;
}

/** A diagram laid out in pixels, with whatever is out of view left off. */
export interface Scene {
  buses: BusMark[];
  lines: LineMark[];
  plant: PlantMark[];
  labels: SceneLabel[];
  callouts: Callout[];
}

/** What each step of laying out a scene works with. */
export interface SceneSetting {
  content: DiagramContent;
  palette: Palette;
  fontSize: number;
  bounds: Box;
  /** Of every bus, in view or not. */
  pixels: readonly Point[];
  indexOfBus: ReadonlyMap<number, number>;
  detail: Detail;
  /** The usual distance between neighbouring buses, in pixels. */
  spacing: number;
  /** Taken by symbols and text, which never overlap. */
  solid: Space;
  /** Crossed by lines, which text avoids where it can. */
  wired: Space;
}
