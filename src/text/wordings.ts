import type { Reason, Reasons } from '../engine/failure';

/** How each code is worded. `explain` words a reason that stands among the values of another. */
export type Wordings = {
  [Code in keyof Reasons]: (values: Reasons[Code], explain: (reason: Reason) => string) => string;
};
