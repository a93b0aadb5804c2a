import type { Wordings } from '../wordings';

export const priceFileReasons = {} satisfies Partial<Wordings>;
