import type { NoValues } from '../../failure';

/** A unit by its name, which may be empty, and its position. */
export interface NamedUnit {
  name: string;
  at: number;
}

declare module '../../failure' {
  interface Reasons {
    'unit-minimum-above-blocks': { unit: NamedUnit; minMw: number; capacityMw: number };
    'unit-prices-fall': { unit: NamedUnit; price: number; priceBefore: number };
    'day-not-cleared': NoValues;
  }
}
