import { produce, type Draft } from 'immer';
import { createContext, use } from 'react';
import type * as z from 'zod';
import type { Network } from '../../engine/grid/network';
import {
  withWork,
  workOn,
  type Experiment,
  type ScreenState,
  type ScreenWork,
} from '../../formats/experiment';
import { fingerprintOf } from '../../formats/fingerprint';
import { parseWith } from '../../formats/parse-with';
import { parseKeepingUnknown, type Parsed } from '../../formats/unknown-fields';
import type { StudyName } from '../../studies/registry';
import { explainError } from '../../text/explain';
import { t } from '../../text/t';
import { notify } from '../../ui/notices';
import { branchOff } from '../../workspace/library';
import { myGridIn, switched, withMyGrid } from '../../workspace/my-grid';
import { edit, look, openExperiment, useOpenExperiment } from '../../workspace/open-experiment';
import { studyOfScreen } from '../../workspace/records';
import { changeChecker } from './check-change';
import { viewOpenings } from './view-openings';

export interface AnyState {
  view: string;
}

interface Definition<State> {
  screen: string;
  /** Built from the schemas of the screen's studies. Its fields are a released file format. */
  schema: z.ZodType<State>;
  /** The opening example. The schema fills in its defaults. */
  initial: unknown;
  /** What a view opens on where `initial` would give it an empty picture, for as long as the screen is untouched. */
  openings?: Partial<Record<string, object>>;
  /** What `power-market-lab run` should run on this state. */
  study(state: State): StudyName;
  /** Fields that, like `view`, only choose what to look at. A pinned result follows them, and they are not work. */
  lookingAt?: (keyof State & string)[];
  /** Fields that take effort to fill, such as a drawn grid. Once they are edited, even Reset goes on in a copy. */
  built?: (keyof State & string)[];
}

/** One screen's part of the open experiment. */
export interface ScreenStore<State = AnyState> {
  screen: string;
  lookingAt: string[];
  /** The state that the screen opens on. */
  example: ScreenState;
  /** A hook. The selector must return part of the state or a plain value. Beside a pin it reads the pinned state. */
  use<Part = State>(selector?: (state: State) => Part): Part;
  /** The present state, for event handlers. */
  get(): State;
  /** The screen's entry in the open experiment, or the one that it would get. */
  work(): ScreenWork;
  /** The same on going to a view. */
  workAt(view: string): ScreenWork;
  /** Whether the view is on an opening example of its own, which going to another view leaves behind. */
  isOnOpening(): boolean;
  /** Checks a state that the app made, and fills in its defaults. */
  parse(input: object): ScreenState;
  /** Checks a stored or received state. Throws a FailureError if it does not fit. */
  read(input: object): Parsed<State>;
  /**
   * Changes a draft. A change that the schema rejects is refused with a notice, so the state can always be saved.
   * `inMyGrid` is the same change as it applies to the experiment's grid, and is made only while the screen follows it.
   */
  update(change: (draft: State) => unknown, inMyGrid?: (draft: Network) => unknown): void;
  /** Shorthand for replacing top-level fields. */
  set(fields: Partial<State>): void;
  /** Takes a whole state. If that would replace work, it goes on in a new experiment of this name. */
  openExample(input: object, name: string): void;
  /** Takes a whole state made from a file, always in a new experiment. Throws if it does not fit. */
  openFile(input: object, name: string): void;
  reset(name: string): void;
}

/** Around the pinned copy of a view. */
export const PinnedState = createContext<AnyState | null>(null);

export function createScreenStore<State extends AnyState>(definition: Definition<State>): ScreenStore<State> {
  const { screen, schema, study, built = [], openings } = definition;
  const lookingAt = ['view', ...(definition.lookingAt ?? [])];
  const checked = new WeakMap<object, Parsed<State>>();

  function read(input: object): Parsed<State> {
    if (!checked.has(input)) checked.set(input, parseKeepingUnknown(schema, input));
    return checked.get(input) as Parsed<State>;
  }

  function trusted(value: State): ScreenState {
    checked.set(value, { value, unknown: [] });
    return value as unknown as ScreenState;
  }

  const parse = (input: unknown): ScreenState => trusted(parseWith(schema, input));
  const example = workOn(parse(definition.initial));
  const workIn = (experiment: Experiment): ScreenWork => experiment.screens[screen] ?? example;
  const work = (): ScreenWork => workIn(openExperiment());
  const get = (): State => read(work().input).value;
  const experimentWith = (next: ScreenWork): Experiment => withWork(openExperiment(), screen, next);
  const union = (fields: string[], more: string[]): string[] => [...new Set([...fields, ...more])];

  const check = changeChecker(schema);
  const opening = viewOpenings(example.input, lookingAt, (view) => openings?.[view] && parse(openings[view]));
  const takesOpenings = (): boolean => !!openings && !openExperiment().lesson && opening.isUntouched(work());

  function workAt(view: string): ScreenWork {
    // A stored state may not fit, which is for the screen to say when it is drawn.
    if (!checked.has(work().input) && !takesOpenings())
      return { ...work(), input: { ...work().input, view } };
    const looks = Object.fromEntries(lookingAt.map((field) => [field, get()[field as 'view']]));
    const state = takesOpenings() ? { ...opening.of(view), ...looks } : get();
    return { ...work(), input: trusted({ ...state, view } as State) };
  }

  function change(next: State, inMyGrid?: (draft: Network) => unknown): void {
    const before = get();
    const keys = Object.keys({ ...before, ...next }) as (keyof State & string)[];
    const fields = keys.filter((key) => next[key] !== before[key]);
    check(next, fields);
    if (fields.every((field) => field === 'view')) return look(experimentWith(workAt(next.view)));
    const worked = fields.filter((field) => !lookingAt.includes(field));
    const changed = { ...work(), input: trusted(next), edited: union(work().edited, worked) };
    const grid = changed.onMyGrid && inMyGrid && myGridIn(openExperiment());
    const nextGrid = grid && produce(grid, (draft) => void inMyGrid(draft));
    edit(
      nextGrid
        ? withMyGrid(experimentWith({ ...changed, gridFingerprint: fingerprintOf(nextGrid) }), nextGrid)
        : experimentWith(changed),
      { joinsGesture: true, keepsOrigin: worked.length === 0 },
    );
  }

  function update(edits: (draft: State) => unknown, inMyGrid?: (draft: Network) => unknown): void {
    try {
      const next = produce(get(), (draft: Draft<State>) => void edits(draft as State));
      if (next !== get()) change(next, inMyGrid);
    } catch (error) {
      notify('problem', t('That change was not made. {cause}', { cause: explainError(error) }));
    }
  }

  /** `forks` is told which fields of the user's work the new state replaces. */
  function replace(
    input: object,
    name: string,
    forks: (replaced: string[]) => boolean,
    isWork: boolean,
  ): void {
    const next = parse(input);
    const old = work().onMyGrid ? switched(work()) : work();
    const differs = (field: string): boolean =>
      JSON.stringify(old.input[field]) !== JSON.stringify(next[field]);
    const replaced = Object.keys(next).filter((field) => !lookingAt.includes(field) && differs(field));
    if (forks(old.edited.filter((field) => replaced.includes(field)))) branchOff(name);
    // The settings on my grid may be work too.
    const left = old.setAside ? old.edited : old.edited.filter((field) => !replaced.includes(field));
    edit(experimentWith({ ...old, input: next, edited: isWork ? union(left, replaced) : left }));
  }

  function reset(name: string): void {
    const input = { ...example.input, view: work().input.view };
    const forks = (replaced: string[]): boolean => built.some((field) => replaced.includes(field));
    if (!work().onMyGrid) {
      replace(input, name, forks, false);
      return look(experimentWith(workAt(get().view)));
    }
    if (forks(work().edited)) branchOff(name);
    edit(experimentWith({ ...work(), input, gridFingerprint: null }));
  }

  function useSelection<Part>(selector?: (state: State) => Part): Part {
    const pinned = use(PinnedState) as State | null;
    return useOpenExperiment(({ experiment }) => {
      const state = pinned ?? read(workIn(experiment).input).value;
      return selector ? selector(state) : (state as unknown as Part);
    });
  }

  studyOfScreen.set(screen, (input) => study(read(input).value));
  return {
    screen,
    lookingAt,
    example: example.input,
    parse,
    get,
    work,
    workAt,
    isOnOpening: () => takesOpenings() && !!openings?.[get().view],
    read,
    update,
    reset,
    use: useSelection,
    set: (fields) => update((draft) => Object.assign(draft, fields)),
    openExample: (input, name) => replace(input, name, (replaced) => replaced.length > 0, false),
    openFile: (input, name) => replace(input, name, () => true, true),
  };
}

/** For effects and shared caches, which belong to the present result alone. */
export const useIsPinned = (): boolean => use(PinnedState) !== null;

/** Whether the screen follows the experiment's grid. */
export function useOnMyGrid({ screen }: { screen: string }): boolean {
  return useOpenExperiment(({ experiment }) => experiment.screens[screen]?.onMyGrid ?? false);
}
