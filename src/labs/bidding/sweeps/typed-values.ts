import { decimalMark, formatNumber, readNumber } from '../../../formats/numbers';
import { MAX_SWEEP_POINTS, MAX_VOLUME } from '../../../studies/bidding/inputs';
import { refusal } from '../../../text/explain';
import { t } from '../../../text/t';

/** A comma that may stand between thousands, as in 1,500. */
const GROUPING = /(^|,)[1-9]\d{0,2},\d{3}(?!\d)/;
/** Nobody lists a value as 000 or 05. */
const PADDED = /,0\d/;

/** A word is one number, or several that only commas part. Among other words, being one number comes first. */
function numbersIn(word: string, standsAlone: boolean): number[] {
  const whole = readNumber(word);
  // With a decimal comma, 2,5 is how the field itself writes one value.
  if (whole !== null && decimalMark() === ',') return [whole];
  const parts = word.split(',').map((part) => readNumber(part));
  const mayBeList = parts.length > 1 && !parts.includes(null);
  if (whole !== null && !(standsAlone && mayBeList && !PADDED.test(word))) return [whole];
  if (!mayBeList) throw refusal(t('“{word}” is not a number. Put spaces between the values.', { word }));
  if (whole !== null || GROUPING.test(word))
    throw refusal(
      t(
        'It is unclear whether the commas in “{word}” separate values. Put spaces between values, as in 500 1,500, or write a single value with no comma.',
        { word },
      ),
    );
  return parts as number[];
}

/** Reads "50 70 90", "50, 70, 90" or "500; 1,500". Null for no text. Throws a FailureError that says what is wrong. */
export function readSweepValues(text: string): number[] | null {
  const words = text
    .replace(/[，、；]/g, ' ')
    .split(/,?(?:[\s;]+|$)/)
    .filter(Boolean);
  const values = words.flatMap((word) => numbersIn(word, words.length === 1));
  if (values.some((value) => value < 0 || value > MAX_VOLUME))
    throw refusal(t('Each value must be from 0 to {most}.', { most: formatNumber(MAX_VOLUME) }));
  if (values.length > MAX_SWEEP_POINTS)
    throw refusal(t('A sweep takes at most {most} values.', { most: MAX_SWEEP_POINTS }));
  return values.length > 0 ? values : null;
}
