export const LONGEST_CURRENCY = 5;

/** Letters and currency signs only, so that it means nothing to ICU, TeX or a spreadsheet. */
export function isCurrency(text: string): boolean {
  return /^[\p{L}\p{Sc}][\p{L}\p{M}\p{Sc}./]*$/u.test(text) && [...text].length <= LONGEST_CURRENCY;
}
