import type { Wordings } from '../wordings';

export const congestionReasons = {} satisfies Partial<Wordings>;
