/** Whose way of writing numbers and dates is followed, such as es-MX. Workers and the command line keep English. */
export let LOCALE = 'en';

/** Only before the modules that write anything have loaded: they build their formatters once. */
export function setLocale(locale: string): void {
  LOCALE = locale;
}
