import type { Wordings } from '../wordings';

export const planningReasons = {} satisfies Partial<Wordings>;
