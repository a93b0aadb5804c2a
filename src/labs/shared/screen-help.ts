import type { Term } from '../../ui/terms/term';

/** The default export of labs/NAME/help.ts, which loads only after the screen has shown its result. */
export interface ScreenHelp {
  /** What the screen is about. */
  about: string;
  /** By the id of each view. */
  views: Record<string, { shows: string; toTry: string }>;
  /** The words that are explained on this screen. Where a sentence holds too many, the earlier ones here are marked. */
  terms: Term[];
}
