import type { Wordings } from '../wordings';

export const gridReasons = {} satisfies Partial<Wordings>;
