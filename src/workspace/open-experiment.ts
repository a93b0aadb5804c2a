import { create } from 'zustand';
import type { Experiment } from '../formats/experiment';
import { continues, now, type Moment } from './gesture';

const UNDO_DEPTH = 100;

/** An experiment as the browser keeps it. */
export interface ExperimentRecord {
  id: string;
  /** New with each change. Null while there is nothing to save. */
  revision: string | null;
  /** Stands for the link, file or lesson that it came from, until the user changes it. */
  origin: string | null;
  experiment: Experiment;
}

/** The screens on one side of a change, and the one on which it was made. */
type Step = Pick<Experiment, 'screen' | 'screens'>;

interface OpenExperiment extends ExperimentRecord {
  past: Step[];
  future: Step[];
}

/** Plain HTTP has no `randomUUID`. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');

export const blankExperiment = (name: string, screen: string): Experiment => ({
  name,
  screen,
  screens: {},
  lesson: null,
});

export const useOpenExperiment = create<OpenExperiment>(() => ({
  id: newId(),
  revision: null,
  origin: null,
  experiment: blankExperiment('', ''),
  past: [],
  future: [],
}));

export const openExperiment = (): Experiment => useOpenExperiment.getState().experiment;

let lastChange: Moment | null = null;

export function show(record: ExperimentRecord): void {
  lastChange = null;
  useOpenExperiment.setState({ ...record, past: [], future: [] }, true);
}

/** A change that is no work, such as going to another view. It is saved along with the next one that is. */
export function look(experiment: Experiment): void {
  useOpenExperiment.setState({ experiment });
}

/** A change that is saved but cannot be undone, such as a new name. */
export function revise(experiment: Experiment, origin: string | null = null): void {
  useOpenExperiment.setState({ experiment, origin, revision: newId() });
}

interface EditOptions {
  /** Undoes together with the other changes of the same drag, key press or animation. */
  joinsGesture?: boolean;
  /** The experiment still counts as unchanged since it arrived. */
  keepsOrigin?: boolean;
}

export function edit(next: Experiment, { joinsGesture, keepsOrigin }: EditOptions = {}): void {
  const joins = joinsGesture && continues(lastChange);
  lastChange = joinsGesture ? now() : null;
  useOpenExperiment.setState(({ past, origin, experiment: { screen, screens } }) => ({
    past: joins ? past : [...past, { screen, screens }].slice(-UNDO_DEPTH),
    future: [],
    experiment: next,
    revision: newId(),
    origin: keepsOrigin ? origin : null,
  }));
}

/** Goes to the screen where the change was made, so that nothing is undone out of sight. */
function step(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = useOpenExperiment.getState();
  const reached = state[from].at(-1);
  if (!reached) return;
  lastChange = null;
  useOpenExperiment.setState({
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], { screen: reached.screen, screens: state.experiment.screens }],
    experiment: { ...state.experiment, ...reached },
    revision: newId(),
    origin: null,
  });
}

export const undo = (): void => step('past', 'future');
export const redo = (): void => step('future', 'past');
