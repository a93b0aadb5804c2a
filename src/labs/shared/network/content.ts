import type { Network } from '../../../engine/grid/network';
import type { Point } from '../../../engine/layout/graph';
import type { Colour } from '../../../ui/figure/colour';

export type { Point };

/** One thing on the diagram, by its position in the network's list. A `load` is the fixed load of that bus. */
export interface GridPart {
  kind: 'bus' | 'branch' | 'link' | 'generator' | 'demand' | 'storage' | 'load';
  index: number;
}

export type Amounts = ArrayLike<number | null>;

export interface BusValues {
  /** Such as "Price". */
  label: string;
  unit: string;
  values: Amounts;
  /** At most this many. By default, enough for three or four digits. */
  decimals?: number;
  /** Of the colour scale. Unless it is given, the values are taken for prices and it is fitted to them. */
  domain?: readonly [number, number];
  /** The prices to fit it to, in rising order, where one colour must mean one price in several pictures. */
  among?: number[];
}

export interface BranchStyle {
  /** Replaces the flow. An empty one leaves the line without a label. */
  label?: string;
  colour?: Colour;
  /** For a candidate or a new circuit. */
  dashed?: boolean;
  /** A few characters on the line, such as "φ 3°" for a phase shifter. */
  badge?: string;
}

/** What a one-line diagram shows. Every list follows the order of the network's own list. */
export interface DiagramContent {
  network: Network;
  /** Labels the buses, and colours them by heat unless `busColours` is given. */
  busValues?: BusValues;
  /** For categories such as zones. Name them in the figure's `legend`. */
  busColours?: readonly (Colour | null | undefined)[];
  /** A few words beside a bus. */
  busNotes?: readonly (string | null | undefined)[];
  /** Entering each branch at its `from` end. */
  flowMw?: Amounts;
  /** What counts against each limit, where that is not the size of `flowMw`. */
  loadedMw?: Amounts;
  /** The unit of the limits and of `loadedMw`; MW unless given. */
  limitUnit?: string;
  branchStyles?: readonly (BranchStyle | null | undefined)[];
  /** Entering each DC link at its `from` end. */
  linkMw?: Amounts;
  generatorMw?: Amounts;
  demandMw?: Amounts;
  /** What each battery gives, or takes where negative. Without it, a battery beside a dispatch is idle. */
  storageMw?: Amounts;
  storageMwh?: Amounts;
  /** The part of each bus's fixed load that is not served. */
  shedMw?: Amounts;
  /** Each bus's fixed load, in place of the network's. */
  loadMw?: Amounts;
  /** Multiplies the fixed loads as they are shown. */
  loadScale?: number;
  /** Flagged as the cause of a problem: buses by id, branches by position. */
  problems?: { buses?: readonly number[]; branches?: readonly number[] };
}

export interface DiagramEditing {
  /** While set, a drag from a bus draws a line in place of moving the bus. */
  connecting: boolean;
  /** The bus from which a line is being drawn by two clicks. */
  connectingFrom: number | null;
  /** Says what the next click will do. */
  hint: string;
  /** `positions` holds every bus as it is drawn, including those that were laid out automatically. */
  onMove(bus: number, to: Point, positions: readonly Point[]): void;
  /** `to` is a bus, or a place on open ground. */
  onConnect(fromBus: number, to: number | Point, positions: readonly Point[]): void;
  onDelete(part: GridPart): void;
}

export interface DiagramActions {
  /** Highlighted, and brought into view. */
  selected?: GridPart | null;
  /** Called on a click, Enter or Space. A click on the background gives no part, but its place on the diagram. */
  onSelect?(part: GridPart | null, place?: Point, positions?: readonly Point[]): void;
  editing?: DiagramEditing;
}

export function partKey({ kind, index }: GridPart): string {
  return `${kind}-${index}`;
}

export function shownLoadMw({ network, loadMw, loadScale = 1 }: DiagramContent, bus: number): number {
  return loadMw?.[bus] ?? loadScale * network.buses[bus].loadMw;
}
