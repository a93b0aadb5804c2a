import { create } from 'zustand';
import { toFailure } from '../engine/failure';
import type { Lab, LabModule } from '../labs/shared/lab';
import { notify } from '../ui/notices';
import { labs } from './labs';
import { endLesson, useOpenLesson } from './lessons/lesson-state';

/** The screen on show. The old one stays until the next has loaded. */
export const useOpenLab = create<(Lab & LabModule) | null>(() => null);

/** A route is #/SCREEN, and a link adds ?s=SCENARIO. */
export function readRoute(): { lab: Lab; packedScenario: string | null } {
  const [path, query] = location.hash.replace(/^#\/?/, '').split('?');
  return {
    lab: labs.find(({ id }) => id === path) ?? labs[0],
    packedScenario: new URLSearchParams(query).get('s'),
  };
}

export function routeTo(screen: string, packedScenario?: string): string {
  return `#/${screen}${packedScenario ? `?s=${packedScenario}` : ''}`;
}

export async function showRoutedLab(): Promise<void> {
  const { lab } = readRoute();
  try {
    const module = await lab.load();
    if (readRoute().lab !== lab) return;
    if (useOpenLesson.getState()?.lesson.screen !== lab.id) endLesson();
    useOpenLab.setState({ ...lab, ...module }, true);
    document.title = `${lab.title} · Power Market Lab`;
  } catch (error) {
    notify(
      'problem',
      `The ${lab.title} screen could not be loaded. Check the connection and reload. ${toFailure(error).message}`,
    );
  }
}

export async function goTo(lab: Lab): Promise<void> {
  if (readRoute().lab !== lab) history.pushState(null, '', routeTo(lab.id));
  await showRoutedLab();
}
