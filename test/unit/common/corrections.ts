/**
 * Released answers that were wrong. Each entry names a file of test/frozen, the JSON path at or under which today's
 * answer differs, and why. Another test must pin the right value.
 */
export const CORRECTIONS: { sample: string; path: string; why: string }[] = [];
