import type { Wordings } from '../wordings';

export const pricesReasons = {} satisfies Partial<Wordings>;
