import type { Example } from './catalog';

export const duopoly = {
  demandIntercept: 60,
  demandSlope: 0.5,
  firms: [
    { cost: 20, speed: 0.03 },
    { cost: 30, speed: 0.08 },
  ],
};

export const examples: Example[] = [
  { id: 'cournot-duopoly', title: 'Two firms in one market', studies: ['orbit'], input: duopoly },
];
