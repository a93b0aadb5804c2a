import { CASE_FILE } from '../../formats/file-kinds';
import { readOneCase } from '../../formats/matpower/read-case';
import type { Study } from '../study';

/** Gives a study `network` and `warnings` from a MATPOWER file on the command line. */
export const caseSource: Study['files'] = { kind: CASE_FILE, read: readOneCase };
