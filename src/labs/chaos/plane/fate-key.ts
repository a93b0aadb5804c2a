import { FATES } from '../../../studies/chaos/fates';
import type { Colour } from '../../../ui/figure/colour';

export const COLLAPSE_COLOUR: Colour = 'grid';
const OTHER = { label: 'Other cycle, or unsettled', colour: 6 };

export const FATE_KEY: { label: string; colour: Colour; fate?: number }[] = [
  { label: 'Steady', colour: 5, fate: 1 },
  { label: 'Period 2', colour: 2, fate: 2 },
  { label: 'Period 4', colour: 4, fate: 4 },
  { label: 'Period 8', colour: 3, fate: 8 },
  { label: 'Chaos', colour: 'danger', fate: FATES.chaos },
  { label: 'Collapse', colour: COLLAPSE_COLOUR, fate: FATES.collapse },
  { label: 'A firm trapped at zero', colour: 7, fate: FATES.trapped },
  OTHER,
];

export const fateColour = (fate: number): Colour =>
  (FATE_KEY.find((key) => key.fate === fate) ?? OTHER).colour;
