import type { ReactNode } from 'react';
import type { Equation } from '../../ui/layout/Equations';
import type { Tone } from '../../ui/layout/Verdict';
import type { RunStatus } from './use-study';

/** A headline number, set against its pinned value. */
export interface Measure {
  /** Matches it with its pinned twin. */
  id: string;
  label: string;
  value: number | null;
  unit?: string;
  decimals?: number;
}

/** Folded away until asked for. Its content is not even mounted before then. */
export interface Folded {
  id: string;
  title: string;
  content: ReactNode;
  startOpen?: boolean;
}

/** What a view shows. The shell lays it out for a desk, a projector and a phone, and again beside a pin. */
export interface ViewParts {
  run: RunStatus;
  /** What the result means. Leave it out until there is one: the shell shows progress and failures. */
  sentence?: string | false | null;
  tone?: Tone;
  /** The picture. Give it `height="main"`, and it fills the window. */
  figure: ReactNode;
  /** Up to four. Called only beside a pin. */
  measures(): Measure[];
  /** The two or three that matter. */
  controls: ReactNode;
  /** Small figures under the controls, which stay when presenting. */
  beside?: ReactNode;
  /** The other settings, under those. Hidden when presenting. */
  settings?: (Folded | false | null | undefined)[];
  /** Further figures under the main one, two abreast unless `wide`. */
  moreFigures?: ReactNode;
  /** Tables and editors. */
  details?: (Folded | false | null | undefined)[];
  equations: Equation[];
}

/** The default export of a NAME.view.tsx. Views that name the same hook stay mounted from one to the other. */
export interface View<Shared = undefined> {
  /** `view` is the one on show, which trails the store's while the next is loading. */
  useParts(shared: Shared, view: string): ViewParts;
  /** Runs a little of the view's work before its first visit, so that a worker has the code loaded and compiled. */
  warmUp?(): void;
}
