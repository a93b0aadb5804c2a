import { produce, type Draft } from 'immer';
import type * as z from 'zod';
import { create } from 'zustand';
import { toFailure } from '../../engine/failure';
import { parseWith } from '../../formats/parse-with';
import { newScenario, type Scenario } from '../../formats/scenario';
import type { StudyName } from '../../studies/registry';
import { notify } from '../../ui/notices';
import { autosaver, restore } from './autosave';
import { continues, now, type Moment } from './gesture';

const UNDO_DEPTH = 100;

/** The two ways to end a loan of a screen. */
export interface Loan {
  /** Restores the work and its history as they were. */
  giveBack(): void;
  /** Keeps what is on the screen, one undo away from the earlier work. */
  keep(): void;
}

/** What the shell needs of any screen's store. */
export interface ScenarioStore {
  scenario(): Scenario;
  /** One step that can be undone. Throws a FailureError, having changed nothing, if the input does not fit. */
  open(input: unknown): void;
  undo(): void;
  redo(): void;
  reset(): void;
  useCanStep(direction: 'past' | 'future'): boolean;
  /** Lends the screen to a lesson. Meanwhile autosave holds on to the user's own work. */
  borrow(): Loan;
}

export interface LabStore<State> extends ScenarioStore {
  /** A hook. The selector must return part of the state or a plain value, not a new object. */
  use<Part = State>(selector?: (state: State) => Part): Part;
  get(): State;
  /** Changes a draft. A change that the schema rejects is refused with a notice, so the state can always be saved. */
  update(change: (draft: State) => unknown): void;
  /** Shorthand for replacing top-level fields. */
  set(fields: Partial<State>): void;
}

interface Definition<State> {
  screen: string;
  /** Built from the schemas of the screen's studies. Its fields are a released file format. */
  schema: z.ZodType<State>;
  /** The opening example. The schema fills in its defaults. */
  initial: unknown;
  /** What `power-market-lab run` should run on this state. */
  study(state: State): StudyName;
}

interface History<State> {
  past: State[];
  present: State;
  future: State[];
}

/** A screen's state, with undo, reset and autosave. */
export function createLabStore<State extends object>({
  screen,
  schema,
  initial,
  study,
}: Definition<State>): LabStore<State> {
  const useHistory = create<History<State>>(() => ({
    past: [],
    present: restore(screen, (saved) => parseWith(schema, saved.input)) ?? parseWith(schema, initial),
    future: [],
  }));
  const get = (): State => useHistory.getState().present;
  const scenarioOf = (state: State): Scenario => newScenario(screen, study(state), state);
  let setAside: History<State> | null = null;
  useHistory.subscribe(autosaver(screen, () => scenarioOf(setAside?.present ?? get())));
  let lastChange: Moment | null = null;

  function commit(next: State, moment: Moment | null): void {
    const joins = moment !== null && continues(lastChange);
    lastChange = moment;
    useHistory.setState(({ past, present }) => ({
      past: joins ? past : [...past, present].slice(-UNDO_DEPTH),
      present: next,
      future: [],
    }));
  }

  function step(from: 'past' | 'future', to: 'past' | 'future'): void {
    const history = useHistory.getState();
    if (history[from].length === 0) return;
    lastChange = null;
    useHistory.setState({
      [from]: history[from].slice(0, -1),
      present: history[from].at(-1),
      [to]: [...history[to], history.present],
    });
  }

  function update(change: (draft: State) => unknown): void {
    try {
      const next = produce(get(), (draft: Draft<State>) => void change(draft as State));
      if (next === get()) return;
      parseWith(schema, next);
      commit(next, now());
    } catch (error) {
      notify('problem', `That change was not made. ${toFailure(error).message}`);
    }
  }

  const open = (input: unknown): void => commit(parseWith(schema, input), null);

  function borrow(): Loan {
    const own = (setAside = useHistory.getState());
    useHistory.setState({ past: [], future: [] });
    function giveBack(): void {
      setAside = null;
      lastChange = null;
      useHistory.setState(own);
    }
    return {
      giveBack,
      keep() {
        const kept = get();
        giveBack();
        commit(kept, null);
      },
    };
  }

  function useSelection<Part>(selector?: (state: State) => Part): Part {
    return useHistory(({ present }) => (selector ? selector(present) : (present as unknown as Part)));
  }

  return {
    get,
    borrow,
    scenario: () => scenarioOf(get()),
    open,
    update,
    use: useSelection,
    set: (fields) => update((draft) => Object.assign(draft, fields)),
    undo: () => step('past', 'future'),
    redo: () => step('future', 'past'),
    reset: () => open(initial),
    useCanStep: (direction) => useHistory((history) => history[direction].length > 0),
  };
}
