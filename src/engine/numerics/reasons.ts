import type { NoValues } from '../failure';

declare module '../failure' {
  interface Reasons {
    'programme-cost-invalid': NoValues;
    'programme-limit-invalid': NoValues;
  }
}
