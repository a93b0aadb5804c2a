import { FATES } from '../../../engine/dynamics/fates';
import { t } from '../../../text/t';
import type { Colour } from '../../../ui/figure/colour';

export const COLLAPSE_COLOUR: Colour = 'grid';
const OTHER = { label: t('Other cycle, or unsettled'), colour: 6 };

export const FATE_KEY: { label: string; colour: Colour; fate?: number }[] = [
  { label: t('Steady'), colour: 5, fate: FATES.steady },
  { label: t('Period 2'), colour: 2, fate: 2 },
  { label: t('Period 4'), colour: 4, fate: 4 },
  { label: t('Period 8'), colour: 3, fate: 8 },
  { label: t('Chaos'), colour: 'danger', fate: FATES.chaos },
  { label: t('Collapse'), colour: COLLAPSE_COLOUR, fate: FATES.collapse },
  { label: t('A firm trapped at zero'), colour: 7, fate: FATES.trapped },
  OTHER,
];

export const fateColour = (fate: number): Colour =>
  (FATE_KEY.find((key) => key.fate === fate) ?? OTHER).colour;
