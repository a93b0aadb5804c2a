import { PAGE } from './language';
import { t } from './t';

/** Where the English name is one of these, its translation. Any other name is a user's, and stays. */
export const translatedAmong =
  (translations: string[]) =>
  (name: string): string =>
    translations.includes(PAGE.messages[name]) ? PAGE.messages[name] : name;

/** A class server speaks English, so the plants of the game that it starts with arrive in English. */
export const classPlantName = translatedAmong([
  t('Hydro'),
  t('Nuclear'),
  t('Coal 1'),
  t('Coal 2'),
  t('Coal 3'),
  t('Gas 1'),
  t('Gas 2'),
  t('Gas 3'),
  t('Gas 4'),
  t('Peaker 1'),
  t('Peaker 2'),
  t('Peaker 3'),
]);
