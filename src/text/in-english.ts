import { group } from 'd3-array';
import { perLocale } from '../formats/locale';
import { PAGE } from './language';

const sources = perLocale(() => group(Object.keys(PAGE.messages), (english) => PAGE.messages[english]));

/** A translated word and the English that it stands for, so that what was written in English is still recognised. */
export function withEnglish(text: string): string[] {
  return [text, ...(sources().get(text) ?? [])];
}

/** The names in a message that lists them, whichever comma its language uses, and the English ones. */
export function namesIn(list: string = ''): string[] {
  return withEnglish(list).flatMap((one) => one.split(/\s*[,，、]\s*/));
}
