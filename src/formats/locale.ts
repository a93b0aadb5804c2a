let current = 'en';

/** Whose way of writing numbers and dates is followed, such as es-MX. Workers and the command line keep English. */
export const locale = (): string => current;

/** For dates and lists, where the app's English is British: "3 Jan", and "a, b and c". */
export const proseLocale = (): string => (current === 'en' ? 'en-GB' : current);

export function setLocale(tag: string): void {
  current = tag;
}

/** Building a formatter takes longer than a sentence does, and sentences are rewritten in every frame of a drag. */
export function perLocale<Made>(make: () => Made): () => Made {
  let held: { locale: string; made: Made } | undefined;
  return () => (held?.locale === current ? held : (held = { locale: current, made: make() })).made;
}

/** For what goes into a file, whose numbers are the same in every language. `write` must not wait for anything. */
export function withEnglishNumbers<Result>(write: () => Result): Result {
  const own = current;
  current = 'en';
  try {
    return write();
  } finally {
    current = own;
  }
}
