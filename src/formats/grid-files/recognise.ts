import { badInput } from '../../engine/failure';
import { decodeText } from '../decode-text';
import type { UserFile } from '../user-file';
import type { ForeignFormat } from './reasons';

export type CaseFormat = 'matpower' | 'pypower' | 'raw';

const HEAD_BYTES = 20_000;

const FOREIGN: [ForeignFormat, RegExp][] = [
  ['mat', /^MATLAB \d\.\d MAT-file|^# Created by Octave/],
  ['cdf', /^BUS DATA FOLLOWS/m],
  ['pandapower', /"pandapowerNet"|^(import|from) pandapower\b/m],
  ['pypsa', /^(import|from) pypsa\b/m],
  ['psse', /^\s*\{\s*"(network|general)"[^]{0,500}"caseid"/],
];

const CASES: [CaseFormat, RegExp][] = [
  ['matpower', /^[ \t]*(function [^=\n]{1,80}=|mpc\.\w+ *=)/m],
  ['pypower', /^[ \t]*(def \w+\(\)|ppc *[[=])/m],
  [
    'raw',
    /^(@!.*\n)? *0 *,? +\d+\.\d+ *,? +\d\d *,? +[01] *,? +[01]\b|^0 *\/ *END OF (BUS|SYSTEM-WIDE) DATA/im,
  ],
];

/** The start of a file as text. It is cut at a line end, so as not to spoil its last character. */
export function headOf({ bytes }: UserFile): string {
  const lineEnd = bytes.length > HEAD_BYTES ? bytes.lastIndexOf(10, HEAD_BYTES) : -1;
  return decodeText(bytes.subarray(0, lineEnd > 0 ? lineEnd : HEAD_BYTES));
}

/** Throws if the file is a grid that has to be converted first. */
export function refuseForeignGrid(name: string, head: string): void {
  const format = FOREIGN.find(([, pattern]) => pattern.test(head))?.[0];
  if (format) throw badInput({ code: 'grid-file-foreign', name, format });
}

/** By its extension or, where an editor has added .txt, by how it starts. Null for a table. */
export function caseFormatOf(name: string, head: string): CaseFormat | null {
  const extension = /\.(m|py|raw)$/i.exec(name)?.[1].toLowerCase();
  if (extension) return extension === 'm' ? 'matpower' : extension === 'py' ? 'pypower' : 'raw';
  return CASES.find(([, pattern]) => pattern.test(head))?.[0] ?? null;
}
