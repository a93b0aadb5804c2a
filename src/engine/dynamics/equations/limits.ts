export const MAP_LIMITS = { variables: 10, parameters: 30, characters: 10_000, nesting: 100, name: 40 };

/** The most that a parameter or a start may be, either way. */
export const LARGEST_SETTING = 1e12;
