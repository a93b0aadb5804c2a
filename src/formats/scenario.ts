import * as z from 'zod';
import { badInput } from '../engine/failure';
import { isContainer } from './dotted-path';
import { experimentSchema, screenState, type Experiment, type ScreenState } from './experiment';
import { parseWith } from './parse-with';
import { parseKeepingUnknown } from './unknown-fields';

const SCENARIO_TYPE = 'power-market-lab/scenario';

type Json = Record<string, unknown>;

/**
 * Entry n turns a scenario of version n + 1 into one of version n + 2. A new field with a default needs no entry;
 * a renamed or reshaped one does, and frozen samples of the new version in test/frozen.
 */
const MIGRATIONS: ((older: Json) => Json)[] = [
  // Version 1 held one screen and had no name.
  (older) => ({ ...older, name: '', screens: {} }),
];
export const SCENARIO_VERSION = MIGRATIONS.length + 1;

const envelope = z.looseObject({
  type: z.literal(SCENARIO_TYPE),
  version: z.int().min(1),
  screen: z.string().max(40),
  /** What `power-market-lab run` runs on the input. */
  study: z.string().max(40),
  /** In a picture: what its figure gave that study beyond `input`, or in place of it. */
  studyInput: screenState.optional(),
  /** The state of `screen`, whose entry in `screens` leaves it out. */
  input: screenState,
  screens: z.record(z.string(), screenState).default({}),
});

/** An experiment as it is written to a file, a link, a picture and the browser's storage. */
export type Scenario = z.infer<typeof envelope>;

export interface OpenedScenario {
  experiment: Experiment;
  study: string;
  /** For that study. */
  input: ScreenState;
  /** The fields, outside the screens' own states, that this release does not know. They are kept. */
  unknown: string[];
}

/** The experiment must have an entry for the screen on show. */
export function toScenario({ screens, ...experiment }: Experiment, study: string): Scenario {
  const { input, ...rest } = screens[experiment.screen];
  return {
    type: SCENARIO_TYPE,
    version: SCENARIO_VERSION,
    ...experiment,
    study,
    input,
    screens: { ...screens, [experiment.screen]: rest },
  };
}

/** Reads a scenario of any released version. */
export function readScenario(json: unknown): OpenedScenario {
  if (!isContainer(json) || json.type !== SCENARIO_TYPE) throw badInput({ code: 'not-a-scenario' });
  const { version } = parseWith(envelope.pick({ version: true }), json);
  if (version > SCENARIO_VERSION)
    throw badInput({ code: 'scenario-from-newer-version', version, newestKnown: SCENARIO_VERSION });

  const migrated = MIGRATIONS.slice(version - 1).reduce((older, migrate) => migrate(older), json);
  const { study, studyInput, input, screens, ...rest } = parseWith(envelope, migrated);
  const fields = Object.entries(rest).filter(([key]) => key !== 'type' && key !== 'version');
  // A script may have put another screen in `screen` and `input`, which leaves the first one's entry with no state.
  const others = Object.entries(screens).filter(([, work]) => 'input' in work);
  const { value: experiment, unknown } = parseKeepingUnknown(experimentSchema, {
    ...Object.fromEntries(fields),
    screens: { ...Object.fromEntries(others), [rest.screen]: { ...screens[rest.screen], input } },
  });
  return { experiment, study, input: { ...input, ...studyInput }, unknown };
}

/** One screen's state, as the present version has it. */
export function migrateState(screen: string, input: ScreenState, version: number): ScreenState {
  if (version === SCENARIO_VERSION) return input;
  return readScenario({ type: SCENARIO_TYPE, version, screen, study: '', input }).input;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw badInput({ code: 'scenario-not-json', cause: (error as Error).message });
  }
}

export function parseScenario(text: string): OpenedScenario {
  return readScenario(parseJson(text));
}
