import type { CournotMarket } from '../../../engine/dynamics/market';
import { sweptRoundCost } from '../../../engine/dynamics/work';
import { useLook } from '../../../ui/theme/look';

type CellStage = Record<'columns' | 'rows' | 'transient' | 'samples', number>;

export const SCREEN_CELLS = 400;
const MOST_TRANSIENT = 8000;
const EXPORT_CELLS = 1200;
/** In rounds of the quickest kind. */
const WORK = { rough: 3e5, middle: 1.5e7, fine: 1.4e9 };

/** Three ever finer pictures, of at most `most` cells a side. Slow markets get fewer. A zoom lets orbits settle longer. */
export function cellStages(market: CournotMarket, most: number, magnification: number = 1): CellStage[] {
  const stage = (work: number, transient: number, samples: number): CellStage => {
    const affordable = Math.sqrt(work / ((transient + samples) * sweptRoundCost(market)));
    const side = Math.round(Math.min(most, Math.max(12, affordable)));
    return { columns: side, rows: side, transient, samples };
  };
  const settling = Math.round(Math.min(MOST_TRANSIENT, 500 * Math.sqrt(Math.max(1, magnification))));
  return [stage(WORK.rough, 200, 100), stage(WORK.middle, settling, 200), stage(WORK.fine, settling, 200)];
}

export function useMostCells(height: number): number {
  const { exporting, pixelRatio } = useLook();
  return exporting ? Math.min(EXPORT_CELLS, Math.max(SCREEN_CELLS, height * pixelRatio)) : SCREEN_CELLS;
}
