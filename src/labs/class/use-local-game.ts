import { useMemo } from 'react';
import type { ClassEvent, TeacherEvent } from '../../engine/class/events';
import type { Setup } from '../../engine/class/setup';
import type { Showing } from '../../engine/class/teacher-view';
import type { PlayedClass } from '../../studies/class/class-game.study';
import { openingLog } from '../../studies/class/inputs';
import { explainError } from '../../text/explain';
import { t } from '../../text/t';
import { notify } from '../../ui/notices';
import { resultOf } from '../../workers/run-study';
import { useStudy, type RunStatus } from '../shared/use-study';
import { store, type ClassState } from './store';

/** A game that this browser hosts alone. */
export interface LocalGame {
  run: RunStatus;
  played: PlayedClass | undefined;
  hasBegun: boolean;
  /** Whether the settings have changed since it began. */
  isOutdated: boolean;
  /** Adds to the log, unless the last addition is still being worked out. */
  append(events: ClassEvent[]): void;
  /** As `append`, for what the rules may refuse. */
  direct(event: TeacherEvent): void;
  show(showing: Showing): void;
  restart(): void;
}

const NO_EVENTS: ClassEvent[] = [];

export const changeSetup = (setup: Setup): void => store.set({ setup, draft: null });

export function useLocalGame(view: ClassState['view'] | null): LocalGame {
  const state = store.use();
  const { setup, firm, teams, showing } = state;
  const field = view === 'hand' ? 'hand' : 'practice';
  const own = view === 'live' ? NO_EVENTS : state[field];
  const log = useMemo(
    () => (own.length > 0 ? own : openingLog({ view: view ?? 'live', setup, firm, teams })),
    [own, view, setup, firm, teams],
  );
  const input = { view: 'hand' as const, setup, firm, teams, showing, hand: log, practice: NO_EVENTS };
  const run = useStudy('class-game', view && input);
  const first = log[0];
  const isOutdated = useMemo(
    () => first.type === 'setup' && JSON.stringify(first.setup) !== JSON.stringify(setup),
    [first, setup],
  );

  function append(events: ClassEvent[]): void {
    if (run.running || run.failure) return;
    const clears = events.some(({ type }) => type === 'next');
    store.set({
      [field]: [...log, ...events],
      ...(clears && { showing: { market: showing.market }, draft: null }),
    });
  }

  async function direct(event: TeacherEvent): Promise<void> {
    try {
      const { teacher } = await resultOf('class-game', { ...input, hand: [...log, event] });
      if (store.get()[field] !== own) return;
      if (event.type === 'change' && own.length === 0) changeSetup(teacher.setup);
      else store.set({ [field]: [...log, event], showing: {} });
    } catch (error) {
      notify('problem', t('That change was not made. {cause}', { cause: explainError(error) }));
    }
  }

  return {
    run,
    played: run.latest?.result,
    hasBegun: own.length > 0,
    isOutdated,
    append,
    direct,
    show: (next) => store.set({ showing: next }),
    restart: () =>
      store.set({ [field]: [], showing: {}, ...(field === 'hand' ? { typed: {} } : { draft: null }) }),
  };
}
