import type { CournotMarket } from '../../engine/dynamics/market';
import { t } from '../../text/t';

const OF_A_MARKET = { collapse: t('Collapse'), collapses: [t('Market collapses'), t('Collapse')] };

/** The words in which the pictures of a market and of a typed map differ. Lists run from the fullest to the shortest. */
export const wordsFor = (_market: CournotMarket): typeof OF_A_MARKET => OF_A_MARKET;
