import { PAGE } from './language';

let sources: Map<string, string[]> | undefined;

/** A translated word and the English that it stands for, so that what was written in English is still recognised. */
export function withEnglish(text: string): string[] {
  if (!sources) {
    sources = new Map();
    for (const [english, translation] of Object.entries(PAGE.messages))
      sources.set(translation, [...(sources.get(translation) ?? []), english]);
  }
  return [text, ...(sources.get(text) ?? [])];
}

/** The names in a message that lists them, whichever comma its language uses, and the English ones. */
export function namesIn(list: string = ''): string[] {
  return withEnglish(list).flatMap((one) => one.split(/\s*[,，、]\s*/));
}
