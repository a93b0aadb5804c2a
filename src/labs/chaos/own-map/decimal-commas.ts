import { decimalMark } from '../../../formats/numbers';
import { t } from '../../../text/t';

/** `min(0,9, x)` is no mistake, but whoever writes decimals with a comma may not have meant three values. */
export function decimalCommaNote(equations: string): string | null {
  const [found] = /(?<![\p{L}\d_.])\d+,\d+(?![.\d])/u.exec(equations.replace(/#.*/g, '')) ?? [];
  if (!found || decimalMark() !== ',') return null;
  return t('"{found}" is read as two values. If you mean one, write {meant}.', {
    found,
    meant: found.replace(',', '.'),
  });
}
