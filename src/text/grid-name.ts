import { translatedAmong } from './example-names';
import { t } from './t';

/** The grid of the class's auctions is named after its game's id. */
const CLASS_GRID = 'pool-class';

const builtInName = translatedAmong([
  t('Three-bus teaching grid'),
  t('Hills, Harbour and City'),
  t('PJM 5-bus'),
  t('Garver 6-bus'),
  t('WSCC 9-bus'),
  t('IEEE 14-bus'),
  t('IEEE 14-bus with 100 MW lines'),
  t('IEEE RTS 24-bus'),
  t('IEEE RTS 24-bus, grown'),
  t('Garver, unexpanded'),
  t('Garver, fixed outputs'),
]);

/** A built-in grid is recognised by its name, which is therefore stored in English and translated only to be shown. */
export const gridName = ({ name }: { name: string }): string =>
  name === CLASS_GRID ? t('Pool auction') : builtInName(name) || t('Unnamed grid');
