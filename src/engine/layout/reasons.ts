import type { NoValues } from '../failure';

declare module '../failure' {
  interface Reasons {
    'link-to-missing-bus': NoValues;
  }
}
