import { badInput, toFailure, type FailureError, type Reason } from '../engine/failure';
import { biddingReasons } from './reasons/bidding';
import { caseFileReasons } from './reasons/case-files';
import { chaosReasons } from './reasons/chaos';
import { classReasons } from './reasons/class';
import { congestionReasons } from './reasons/congestion';
import { dayReasons } from './reasons/day';
import { generalReasons } from './reasons/general';
import { gridReasons } from './reasons/grid';
import { planningReasons } from './reasons/planning';
import { priceFileReasons } from './reasons/price-files';
import { pricesReasons } from './reasons/prices';
import { reservesReasons } from './reasons/reserves';
import type { Wordings } from './wordings';

declare module '../engine/failure' {
  interface Reasons {
    worded: { text: string };
  }
}

/** The compiler refuses a code that has no wording. */
const WORDINGS: Wordings = {
  worded: ({ text }) => text,
  ...generalReasons,
  ...gridReasons,
  ...caseFileReasons,
  ...chaosReasons,
  ...biddingReasons,
  ...classReasons,
  ...reservesReasons,
  ...dayReasons,
  ...congestionReasons,
  ...planningReasons,
  ...pricesReasons,
  ...priceFileReasons,
};

export function explain(reason: Reason): string {
  return WORDINGS[reason.code](reason as never, explain);
}

export const explainError = (error: unknown): string => explain(toFailure(error).reason);

/** Bad input that a screen or the command line finds by itself, and so can word on the spot. */
export const refusal = (text: string): FailureError => badInput({ code: 'worded', text });
