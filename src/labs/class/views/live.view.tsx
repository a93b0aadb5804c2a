import { useEffect, useRef, type ReactElement } from 'react';
import type { Setup } from '../../../engine/class/setup';
import type { Showing } from '../../../engine/class/teacher-view';
import type { TeacherState } from '../../../formats/class/answers';
import { sentences } from '../../../text/lists';
import { classReasons } from '../../../text/reasons/class';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { useOwnNames } from '../../../ui/terms/names-on-show';
import { useOpenExperiment } from '../../../workspace/open-experiment';
import { useIsPinned, useOnMyGrid } from '../../shared/screen-store';
import type { View, ViewParts } from '../../shared/view';
import { boardParts, NO_BOARD } from '../board/board-parts';
import { MarketPicker, NextButton, recordFold } from '../controls/RoundControls';
import { GamePicker, setupFolds } from '../controls/SetupFields';
import { TermsFields } from '../controls/TermsFields';
import { tell, useLive } from '../live/connection';
import { HowToHost } from '../live/HowToHost';
import { RoomSettings, Students } from '../live/Management';
import { Room } from '../live/Room';
import { briefingSentence } from '../seat/sentences';
import { store } from '../store';
import { useLocalGame } from '../use-local-game';

const setUp = (setup: Setup): void => tell({ type: 'setup', setup });
const show = (showing: Showing): void => tell({ type: 'show', ...showing });

/** In the lobby, the class's game follows the switch to my grid, and the edits of that grid. */
function useGridInLobby(inLobby: boolean): void {
  const setup = store.use((state) => state.setup);
  const onMyGrid = useOnMyGrid(store);
  const id = useOpenExperiment((open) => open.id);
  const before = useRef({ setup, onMyGrid, id });
  useEffect(() => {
    const old = before.current;
    before.current = { setup, onMyGrid, id };
    if (inLobby && old.id === id && old.setup !== setup && (onMyGrid || old.onMyGrid)) setUp(setup);
  }, [inLobby, setup, onMyGrid, id]);
}

function Controls({ state }: { state: TeacherState }): ReactElement {
  const { phase, round, game, games, setup, poll } = state;
  const own = store.use((screen) => screen.setup);
  const onMyGrid = useOnMyGrid(store);
  if (game < games.length)
    return (
      <>
        <Button control="present-game" variant="primary" onClick={() => show({})}>
          {t('Back to the present game')}
        </Button>
        <MarketPicker view={state} show={show} />
      </>
    );
  const canChoose = phase === 'lobby' || phase === 'finished';
  const isOwn = onMyGrid || store.work().edited.includes('setup');
  const offersOwn =
    canChoose && isOwn && (phase === 'finished' || JSON.stringify(own) !== JSON.stringify(setup));
  return (
    <>
      {canChoose && (
        <GamePicker setup={phase === 'lobby' ? setup : undefined} onPick={(picked) => setUp(picked.setup)} />
      )}
      {offersOwn && (
        <Button control="grid-auction" onClick={() => setUp(own)}>
          {onMyGrid ? t('Play the auction on my grid') : t('Play the game that I set up')}
        </Button>
      )}
      <NextButton view={state} onNext={() => tell({ type: 'next', from: { phase, round } })} />
      {poll && (
        <Button control="end-prediction" onClick={() => tell({ type: 'end-poll' })}>
          {t('Take the prediction off the phones')}
        </Button>
      )}
      {phase !== 'moving' && <MarketPicker view={state} show={show} />}
      <TermsFields view={state} direct={tell} />
    </>
  );
}

function troubleWith({ status, state }: NonNullable<ReturnType<typeof useLive>>): string | null {
  if (status === 'refused') return classReasons['class-wrong-key']({});
  if (status === 'lost')
    return t(
      'The class server cannot be reached. If it has stopped, start it again with the same command: every move is kept, and this page reconnects.',
    );
  return state?.cannotSave
    ? t('The server cannot write to its disk, so moves are being refused. Make room on it, and play goes on.')
    : null;
}

function roomSentence({ phase, briefing, loopbackOnly }: TeacherState): string {
  if (phase === 'moving') return briefingSentence(briefing);
  return loopbackOnly
    ? t('Only this computer can reach the class. Restart the server with --host 0.0.0.0 to let phones in.')
    : sentences(t('Scan the code to join.'), briefingSentence(briefing));
}

function useLiveClass(): ViewParts {
  const live = useLive();
  useOwnNames(live?.state?.students.map(({ name }) => name) ?? []);
  const state = live?.state;
  const preview = useLocalGame(live && live.status !== 'refused' ? null : 'live');
  const isPinned = useIsPinned();
  useGridInLobby(state?.phase === 'lobby' && !isPinned);
  const trouble = live && troubleWith(live);
  const { run } = preview;

  if (!state)
    return {
      ...(preview.played ? boardParts(preview.played.teacher, { reveals: false }) : NO_BOARD),
      run,
      tone: trouble ? 'problem' : 'info',
      sentence: live
        ? (trouble ?? t('Connecting to the class…'))
        : t(
            'To play from phones, the class needs a small server on your computer. Practice and By hand need none.',
          ),
      controls: <HowToHost />,
    };

  const { phase, game, setup, looksBack } = state;
  const board = boardParts(state, { reveals: true });
  const showsRoom = phase === 'lobby' || (phase === 'moving' && !looksBack);
  const folds = phase === 'lobby' ? setupFolds({ setup, onChange: setUp }, true) : null;
  return {
    ...board,
    ...(showsRoom && { sentence: roomSentence(state), figure: <Room state={state} endsAt={live.endsAt} /> }),
    ...(trouble && { sentence: trouble }),
    tone: trouble ? 'problem' : phase === 'lobby' && state.loopbackOnly ? 'warning' : 'info',
    run,
    controls: <Controls state={state} />,
    settings: [
      folds?.settings,
      { id: 'room', title: t('Lock, timer and votes'), content: <RoomSettings state={state} /> },
      (phase !== 'lobby' || game > 1) &&
        recordFold({
          view: state,
          show,
          direct: tell,
          exportMoves: () => tell({ type: 'export', table: 'moves', game }),
        }),
    ],
    details: [
      ...board.details,
      { id: 'students', title: t('Students'), content: <Students state={state} /> },
      ...(folds?.tables ?? []),
    ],
  };
}

export default { useParts: useLiveClass } satisfies View;
