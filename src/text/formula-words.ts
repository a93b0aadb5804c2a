import { decimalMark } from '../formats/numbers';
import { t } from './t';

/** What stands in `\text{…}` in the equations. Anything else there, such as SBP, is the same in every language. */
export const FORMULA_WORDS: Record<string, string> = {
  all: t('all'),
  'all but': t('all but'),
  bid: t('bid'),
  birth: t('birth'),
  buyer: t('buyer'),
  buyers: t('buyers'),
  cap: t('cap'),
  ceiling: t('ceiling'),
  collusion: t('collusion'),
  'consumer surplus': t('consumer surplus'),
  contract: t('contract'),
  end: t('end'),
  exporter: t('exporter'),
  floor: t('floor'),
  from: t('from'),
  if: t('if'),
  importer: t('importer'),
  lifetime: t('lifetime'),
  loss: t('loss'),
  losses: t('losses'),
  none: t('none'),
  offer: t('offer'),
  payment: t('payment'),
  population: t('population'),
  'producer surplus': t('producer surplus'),
  range: t('range'),
  rent: t('rent'),
  score: t('score'),
  seller: t('seller'),
  sellers: t('sellers'),
  shed: t('shed'),
  shortage: t('shortage'),
  surrogates: t('surrogates'),
  to: t('to'),
  uplift: t('uplift'),
  with: t('subject to'),
};

/** An equation with the language's words and decimal mark. In braces, a comma takes no space after it. */
export function translatedTex(tex: string): string {
  const worded = tex.replace(
    /(\\text\{)([^{}]*[^{} ])/g,
    (_, opening, words) => opening + (FORMULA_WORDS[words] ?? words),
  );
  return decimalMark() === ',' ? worded.replace(/(\d)\.(?=\d+(?!\d|em|ex|pt))/g, '$1{,}') : worded;
}
