import { capacityMixInput } from '../studies/capacity/inputs';
import { t } from '../text/t';
import type { Example } from './catalog';

export const threeTechnologies = capacityMixInput.parse({});

export const examples: Example[] = [
  {
    id: 'three-technologies',
    title: t('Base, middle and peak plants'),
    studies: ['capacity-mix'],
    input: threeTechnologies,
  },
];
