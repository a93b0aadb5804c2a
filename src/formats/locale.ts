/** Whose way of writing numbers and dates is followed, such as es-MX. Workers and the command line keep English. */
export let LOCALE = 'en';

/** For dates and lists, where the app's English is British: "3 Jan", and "a, b and c". */
export const proseLocale = (): string => (LOCALE === 'en' ? 'en-GB' : LOCALE);

/** Only before the modules that write anything have loaded: they build their formatters once. */
export function setLocale(locale: string): void {
  LOCALE = locale;
}
