/** The tone of a cell that is visited as often as the mean lit one of a band as tall as the picture. */
const MEAN_TONE = 0.32;
/** Above 1, it keeps thin haze pale and lets the folds stand out from it. */
const CONTRAST = 1.3;
/** A band is this power darker for being narrow, so that the thinnest run on into the branches. */
const NARROWING = 0.3;
/** A cell with under this share of the mean is a straggler, and does not count toward the band's height. */
const STRAY = 0.03;

/** Whether an orbit's visits fall on separate points, and not across bands. */
export function isPoints(bins: Uint32Array): boolean {
  for (let row = 0; row < bins.length; row++)
    if (bins[row] > 0 && (bins[row] < 3 || (bins[row + 1] > 0 && bins[row + 2] > 0))) return false;
  return true;
}

/** One column of a long exposure. Cycles are inked as lines, and everything else is counted as haze. */
export class PlateColumn {
  visits = 0;
  private readonly haze: Uint32Array;
  private readonly points: Uint16Array;
  private hazyOrbits = 0;
  private cyclicOrbits = 0;
  private orbits = 0;

  constructor(rows: number) {
    this.haze = new Uint32Array(rows);
    this.points = new Uint16Array(rows);
  }

  /** Null for an orbit that collapsed, which leaves its share of the column blank. */
  add(bins: Uint32Array | null): void {
    this.orbits++;
    if (!bins) return;
    const { haze, points } = this;
    let visits = 0;
    if (isPoints(bins)) {
      for (let row = 0; row < bins.length; row++) {
        if (bins[row] > 0) points[row]++;
        visits += bins[row];
      }
      this.cyclicOrbits++;
    } else {
      for (let row = 0; row < bins.length; row++) {
        haze[row] += bins[row];
        visits += bins[row];
      }
      this.hazyOrbits++;
    }
    this.visits += visits;
  }

  get litCells(): number {
    return this.haze.reduce((lit, count, row) => lit + (count + this.points[row] > 0 ? 1 : 0), 0);
  }

  /** Writes shades from 0 to 255, with lines `lineRows` thick. */
  develop(lineRows: number, shades: Uint8Array): void {
    const [haze, lines] = [this.hazeTones(), this.lineCover(lineRows)];
    for (let row = 0; row < shades.length; row++)
      shades[row] = Math.ceil(255 * (haze[row] + (1 - haze[row]) * lines[row]));
  }

  /** As film answers light: in proportion at first, and never quite saturated. */
  private hazeTones(): Float32Array {
    const { haze } = this;
    const tones = new Float32Array(haze.length);
    const total = haze.reduce((sum, count) => sum + count, 0);
    const cellsOver = (least: number): number =>
      haze.reduce((lit, count) => lit + (count > least ? 1 : 0), 0);
    if (total === 0) return tones;
    const lit = cellsOver((STRAY * total) / cellsOver(0));
    const speed = -Math.log(1 - MEAN_TONE) * (haze.length / lit) ** NARROWING;
    const share = this.hazyOrbits / this.orbits;
    for (let row = 0; row < haze.length; row++)
      if (haze[row] > 0)
        tones[row] = share * (1 - Math.exp(-speed * ((haze[row] * lit) / total) ** CONTRAST));
    return tones;
  }

  /** How much of each cell a line covers. */
  private lineCover(lineRows: number): Float32Array {
    const { points, orbits } = this;
    const cover = new Float32Array(points.length);
    const reach = Math.ceil((lineRows - 1) / 2);
    for (let first = 0; first < points.length; first++) {
      if (points[first] === 0) continue;
      let end = first;
      let peak = 0;
      while (points[end] > 0) peak = Math.max(peak, points[end++]);
      // A steep branch spreads its orbits over many rows, and would fade. One in a narrow window should.
      const isSteep = end - first > 3 && this.cyclicOrbits === orbits;
      const ink = isSteep ? Math.max(1 / orbits, 1 / (peak * lineRows)) : 1 / orbits;
      for (let row = first; row < end; row++)
        for (let near = Math.max(0, row - reach); near <= Math.min(points.length - 1, row + reach); near++)
          cover[near] += ink * points[row] * Math.min(1, (lineRows + 1) / 2 - Math.abs(near - row));
      first = end;
    }
    return cover.map((share) => Math.min(1, share));
  }
}
