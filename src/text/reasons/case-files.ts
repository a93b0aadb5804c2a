import type { Wordings } from '../wordings';

export const caseFileReasons = {} satisfies Partial<Wordings>;
