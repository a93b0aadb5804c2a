import type { ScreenState, ScreenWork } from '../../formats/experiment';

/** For the views that would have nothing to show of the screen's example, the example that each opens on instead. */
export interface ViewOpenings {
  of(view: string): ScreenState;
  /** True until the user has changed, pinned or opened anything on the screen. */
  isUntouched(work: ScreenWork): boolean;
}

export function viewOpenings(
  example: ScreenState,
  lookingAt: string[],
  parseOpening: (view: string) => ScreenState | undefined,
): ViewOpenings {
  const parsed = new Map<string, ScreenState>();
  const fields = Object.keys(example).filter((field) => !lookingAt.includes(field));
  function of(view: string): ScreenState {
    if (!parsed.has(view)) parsed.set(view, parseOpening(view) ?? example);
    return parsed.get(view) as ScreenState;
  }
  function isUntouched({ input, edited, pinned, onMyGrid }: ScreenWork): boolean {
    if (edited.length > 0 || pinned || onMyGrid) return false;
    // By identity: the same example, picked by the user, stays when the view changes.
    const opening = of(input.view as string);
    return (
      fields.every((field) => input[field] === opening[field]) ||
      fields.every((field) => JSON.stringify(input[field]) === JSON.stringify(example[field]))
    );
  }
  return { of, isUntouched };
}
