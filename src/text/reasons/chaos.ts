import type { Wordings } from '../wordings';

export const chaosReasons = {} satisfies Partial<Wordings>;
