import { overlap, type Box } from './viewport';

const CELL_PIXELS = 40;
const GAP_PIXELS = 1.5;

/** The parts of a picture that are taken, hashed by place so that thousands of labels can be tried quickly. */
export class Space {
  private readonly cells = new Map<number, Box[]>();
  private readonly bounds: Box;

  constructor(bounds: Box) {
    this.bounds = bounds;
  }

  private cellsUnder({ x, y, width, height }: Box): number[] {
    const span = (centre: number, length: number): number[] =>
      [-1, 1].map((side) => Math.floor((centre + side * (length / 2 + GAP_PIXELS)) / CELL_PIXELS));
    const [[left, right], [top, bottom]] = [span(x, width), span(y, height)];
    const keys: number[] = [];
    for (let column = left; column <= right; column++)
      for (let row = top; row <= bottom; row++) keys.push(column * 4096 + row);
    return keys;
  }

  take({ x, y, width, height }: Box): void {
    const box = { x, y, width, height };
    for (const key of this.cellsUnder(box)) {
      const cell = this.cells.get(key);
      if (cell) cell.push(box);
      else this.cells.set(key, [box]);
    }
  }

  isClear(box: Box): boolean {
    return !this.cellsUnder(box).some((key) =>
      this.cells.get(key)?.some((taken) => overlap(taken, box, GAP_PIXELS)),
    );
  }

  /** Clear, and wholly inside the picture. */
  fits(box: Box): boolean {
    const { x, y, width, height } = this.bounds;
    return (
      Math.abs(box.x - x) <= (width - box.width) / 2 &&
      Math.abs(box.y - y) <= (height - box.height) / 2 &&
      this.isClear(box)
    );
  }
}
