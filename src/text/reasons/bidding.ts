import type { Wordings } from '../wordings';

export const biddingReasons = {} satisfies Partial<Wordings>;
