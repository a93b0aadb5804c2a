import { hasAnswers, workOn, type Experiment } from '../formats/experiment';
import { readScenario, toScenario, type Scenario } from '../formats/scenario';
import { download, fileNameFrom } from '../ui/download';
import type { Entry, Stored } from './database';
import { newId, type ExperimentRecord } from './open-experiment';

/** Names the study that a screen's state calls for. A screen adds itself as it loads. */
export const studyOfScreen = new Map<string, (input: object) => string>();

function studyOf(screen: string, input: object): string | undefined {
  try {
    return studyOfScreen.get(screen)?.(input);
  } catch {
    // A state that cannot be read must still be saved.
    return undefined;
  }
}

/** `study` stands in where the screen on show has not loaded. */
export function scenarioOf(
  { experiment }: Pick<ExperimentRecord, 'experiment'>,
  study: string = '',
): Scenario {
  const { screens } = experiment;
  // A screen gets its entry only once it has loaded, and a scenario is built round one that has.
  const screen = experiment.screen in screens ? experiment.screen : (Object.keys(screens)[0] ?? '');
  const work = screens[screen] ?? workOn({});
  const whole = { ...experiment, screen, screens: { ...screens, [screen]: work } };
  return toScenario(whole, studyOf(screen, work.input) ?? study);
}

function lessonIn({ draft, lesson }: Experiment): Pick<Entry, 'lesson'> {
  if (draft) return { lesson: { role: 'written', id: String(draft.content.id), closed: !!draft.closed } };
  const isKept = lesson && !lesson.preview && (lesson.content || hasAnswers(lesson));
  return isKept ? { lesson: { role: 'taken', id: lesson.id, closed: !!lesson.closed } } : {};
}

export function storedFrom(record: ExperimentRecord, study?: string): Stored {
  const { id, revision, origin, experiment } = record;
  const screens = Object.entries(experiment.screens).flatMap(([screen, { edited, onMyGrid }]) =>
    edited.length > 0 || onMyGrid ? screen : [],
  );
  return {
    entry: {
      id,
      name: experiment.name,
      revision: revision ?? newId(),
      origin,
      savedAt: Date.now(),
      screens,
      ...lessonIn(experiment),
    },
    scenario: scenarioOf(record, study),
  };
}

/** Throws if a newer release wrote it, or it is damaged. */
export function recordFrom({ entry: { id, revision, origin }, scenario }: Stored): ExperimentRecord {
  return { id, revision, origin, experiment: readScenario(scenario).experiment };
}

/** Works on what cannot be read, too. */
export function renamed({ entry, scenario }: Stored, name: string): Stored {
  return {
    entry: { ...entry, name, origin: null, revision: newId(), savedAt: Date.now() },
    scenario: { ...(scenario as object), name },
  };
}

export function downloadScenario(name: string, scenario: unknown): void {
  download(fileNameFrom(name, 'json'), `${JSON.stringify(scenario, null, 1)}\n`);
}

export const downloadStored = ({ entry, scenario }: Stored): void => downloadScenario(entry.name, scenario);
