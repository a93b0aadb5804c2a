import { range } from 'd3-array';
import { samplePositions, type Sheet } from './sheet';

const BLOCK_ROWS = 1024;

/** The cells of some rows, end to end in one text. */
interface Block {
  text: string;
  /** Where each cell starts in the text, and which cell each row starts with. Both have one more entry, for the end. */
  cellStarts: Int32Array;
  rowStarts: Int32Array;
}

function packBlock(rows: string[][]): Block {
  const cells: string[] = [];
  const rowStarts = new Int32Array(rows.length + 1);
  rows.forEach((row, at) => {
    for (const cell of row) cells.push(cell);
    rowStarts[at + 1] = cells.length;
  });
  const cellStarts = new Int32Array(cells.length + 1);
  cells.forEach((cell, at) => (cellStarts[at + 1] = cellStarts[at] + cell.length));
  return { text: cells.join(''), cellStarts, rowStarts };
}

/** The positions below `count` that pass a test. */
export function positionsWhere(count: number, test: (at: number) => boolean): Int32Array {
  const found = new Int32Array(count);
  let used = 0;
  for (let at = 0; at < count; at++) if (test(at)) found[used++] = at;
  return found.subarray(0, used);
}

/** Rows of cells, packed. A million rows as arrays of strings would take ten times the size of their file. */
export class Rows {
  readonly length: number;
  private readonly blocks: Block[];
  /** Which of the packed rows these are; null for all. */
  private readonly picked: Int32Array | null;

  private constructor(blocks: Block[], length: number, picked: Int32Array | null) {
    this.blocks = blocks;
    this.length = length;
    this.picked = picked;
  }

  static from(rows: Iterable<string[]>): Rows {
    const blocks: Block[] = [];
    let waiting: string[][] = [];
    for (const row of rows) {
      if (waiting.push(row) < BLOCK_ROWS) continue;
      blocks.push(packBlock(waiting));
      waiting = [];
    }
    return new Rows([...blocks, packBlock(waiting)], blocks.length * BLOCK_ROWS + waiting.length, null);
  }

  /** The row's line in the sheet, from 1. */
  lineOf(row: number): number {
    return (this.picked ? this.picked[row] : row) + 1;
  }

  /** Empty beyond the end of a short row. */
  cell(row: number, position: number): string {
    const packed = this.lineOf(row) - 1;
    const { text, cellStarts, rowStarts } = this.blocks[Math.floor(packed / BLOCK_ROWS)];
    const at = rowStarts[packed % BLOCK_ROWS] + position;
    return at < rowStarts[(packed % BLOCK_ROWS) + 1] ? text.slice(cellStarts[at], cellStarts[at + 1]) : '';
  }

  cells(row: number): string[] {
    const packed = this.lineOf(row) - 1;
    const { rowStarts } = this.blocks[Math.floor(packed / BLOCK_ROWS)];
    const width = rowStarts[(packed % BLOCK_ROWS) + 1] - rowStarts[packed % BLOCK_ROWS];
    return range(width).map((position) => this.cell(row, position));
  }

  *[Symbol.iterator](): Generator<string[]> {
    for (let row = 0; row < this.length; row++) yield this.cells(row);
  }

  *column(position: number): Generator<string> {
    for (let row = 0; row < this.length; row++) yield this.cell(row, position);
  }

  /** A number made of each cell of a column. */
  numbers(position: number, read: (cell: string) => number): Float64Array {
    return new Float64Array(this.length).map((_, row) => read(this.cell(row, position)));
  }

  slice(from: number, to: number): string[][] {
    return range(from, Math.min(to, this.length)).map((row) => this.cells(row));
  }

  /** Up to `count` rows, evenly spread. */
  sample(count?: number): Rows {
    return this.pick(Int32Array.from(samplePositions(this.length, count)));
  }

  pick(rows: Int32Array): Rows {
    const { picked } = this;
    return new Rows(this.blocks, rows.length, picked ? rows.map((row) => picked[row]) : rows);
  }
}

export interface PackedSheet extends Omit<Sheet, 'rows'> {
  rows: Rows;
  /** It had a column for each hour, and was rewritten with a row for each. */
  hoursAcross?: boolean;
}
