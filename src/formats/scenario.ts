import * as z from 'zod';
import { badInput } from '../engine/failure';
import { parseWith } from './parse-with';

const SCENARIO_TYPE = 'power-market-lab/scenario';

/**
 * Entry n turns a scenario of version n + 1 into one of version n + 2. A new field with a default needs no entry;
 * a renamed or reshaped one does, and a frozen sample of the old version in test/frozen.
 */
const MIGRATIONS: ((older: Scenario) => Scenario)[] = [];
const SCENARIO_VERSION = MIGRATIONS.length + 1;

const scenarioSchema = z.object({
  type: z.literal(SCENARIO_TYPE),
  version: z.int().min(1),
  screen: z.string().max(40),
  /** What `power-market-lab run` runs on the input. */
  study: z.string().max(40),
  /** The whole state of the screen. Each of its studies reads the fields that it knows. */
  input: z.record(z.string(), z.unknown()),
});

export type Scenario = z.infer<typeof scenarioSchema>;

export function newScenario(screen: string, study: string, input: object): Scenario {
  return { type: SCENARIO_TYPE, version: SCENARIO_VERSION, screen, study, input: { ...input } };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw badInput(`The scenario is damaged: it is not valid JSON (${(error as Error).message}).`);
  }
}

/** Reads a scenario of any released version and brings it up to the current one. */
export function parseScenario(text: string): Scenario {
  const json = parseJson(text) as Partial<Scenario> | null;
  if (json?.type !== SCENARIO_TYPE) throw badInput('This is not a Power Market Lab scenario.');
  if (typeof json.version === 'number' && json.version > SCENARIO_VERSION) {
    throw badInput(
      `The scenario comes from a newer version of Power Market Lab (format ${json.version}; this one reads up to ${SCENARIO_VERSION}). Update to open it.`,
    );
  }
  const saved = parseWith(scenarioSchema, json);
  const migrated = MIGRATIONS.slice(saved.version - 1).reduce((older, migrate) => migrate(older), saved);
  return { ...migrated, version: SCENARIO_VERSION };
}
