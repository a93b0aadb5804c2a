import { badInput } from '../../engine/failure';
import type { Frame, FrameColumn } from './frame';

/** One series, in one piece for each file that continues it. */
export interface JoinedColumn {
  name: string;
  /** From 1. The numbers of a file that stands beside another go on from that one's. */
  number: number;
  isDull: boolean;
  pieces: { frame: Frame; column: FrameColumn }[];
}

/** Whether two files cover much the same times. A few shared rows at the ends do not count. */
function overlaps({ span: [aFrom, aTo], timesMs }: Frame, { span: [bFrom, bTo] }: Frame): boolean {
  const shared = Math.min(aTo, bTo) - Math.max(aFrom, bFrom);
  return timesMs !== null && shared >= 0.9 * Math.min(aTo - aFrom, bTo - bFrom);
}

/** Files that follow one another go end to end, and files over the same times stand side by side. */
export function joinFrames(frames: Frame[]): JoinedColumn[] {
  const untimed = frames.find(({ timesMs }) => timesMs === null);
  if (untimed && frames.some(({ timesMs }) => timesMs !== null))
    throw badInput({ code: 'table-untimed-among-timed', name: untimed.sheet.name });
  const joined: JoinedColumn[] = [];
  for (const frame of frames) {
    const free = joined.filter(({ pieces }) => !pieces.some((piece) => overlaps(piece.frame, frame)));
    const namesake = ({ name }: FrameColumn): JoinedColumn | undefined =>
      free.find(({ pieces }) => pieces[0].column.name.toLowerCase() === name.toLowerCase());
    // Operators rename columns from one year to the next, and keep their places.
    const isRenamed = free.length === frame.columns.length && !frame.columns.some(namesake);
    const offset = Math.max(0, ...joined.map(({ number }) => number));
    frame.columns.forEach((column, at) => {
      const continued = isRenamed ? free[at] : namesake(column);
      if (continued) return void continued.pieces.push({ frame, column });
      const isTaken = joined.some(({ name }) => name === column.name);
      const name = isTaken ? `${column.name} (${frame.sheet.name.slice(-120)})` : column.name;
      joined.push({
        name,
        number: offset + column.number,
        isDull: column.isDull,
        pieces: [{ frame, column }],
      });
    });
  }
  return joined;
}
