/**
 * Released answers that were wrong. Each entry names a file of test/frozen, the JSON path at or under which today's
 * answer differs, and why. Another test must pin the right value.
 */
export const CORRECTIONS: { sample: string; path: string; why: string }[] = [
  {
    sample: 'v1/planning.json',
    path: 'before.congestionRent',
    why: 'It was the penalty for shed load, on a grid whose energy is free.',
  },
];
