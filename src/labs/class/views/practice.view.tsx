import { range } from 'd3-array';
import { StepForward } from 'lucide-react';
import type { ReactElement } from 'react';
import { firmCount } from '../../../engine/class/setup';
import type { StudentView } from '../../../engine/class/student-view';
import { inCurrency } from '../../../text/currency';
import { sentences } from '../../../text/lists';
import { firmName } from '../../../text/reasons/class';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Select } from '../../../ui/controls/Select';
import { Panel } from '../../../ui/layout/Panel';
import { Explained } from '../../../ui/terms/Explained';
import type { View, ViewParts } from '../../shared/view';
import { boardParts, NO_BOARD } from '../board/board-parts';
import { localRecord } from '../controls/local-folds';
import { LocalGameControls, NextButton } from '../controls/RoundControls';
import { setupFolds } from '../controls/SetupFields';
import { TermsFields } from '../controls/TermsFields';
import { draftedMove, enterFields, MoveFields } from '../seat/MoveFields';
import { Outcome } from '../seat/Outcome';
import { briefingSentence, endSentence, resultSentence } from '../seat/sentences';
import { store } from '../store';
import { changeSetup, useLocalGame, type LocalGame } from '../use-local-game';

function Move({ game, own }: { game: LocalGame; own: StudentView }): ReactElement {
  const draft = store.use((state) => state.draft);
  const { round } = own.briefing;
  function play(): void {
    if (!enterFields()) return;
    const values = draftedMove(own, store.get().draft);
    game.append([{ type: 'next' }, { type: 'move', student: 0, round, values }, { type: 'next' }]);
  }
  return (
    <>
      {round > 1 && (
        <p>
          <Explained>{briefingSentence(own.briefing)}</Explained>
        </p>
      )}
      <MoveFields
        view={own}
        values={draftedMove(own, draft)}
        onChange={(values) => store.set({ draft: values })}
      />
      <Button icon={StepForward} variant="primary" control="play" data-clicker onClick={play}>
        {t('Play round {round} of {rounds}', { round, rounds: own.rounds })}
      </Button>
    </>
  );
}

function Controls({ game }: { game: LocalGame }): ReactElement {
  const { setup, firm } = store.use();
  const { teacher, students: [own] = [] } = game.played ?? {};
  return (
    <>
      <LocalGameControls game={game} />
      {!game.hasBegun && setup.kind === 'pool' && (
        <Select
          control="seat"
          label={t('Your firm')}
          value={Math.min(firm, firmCount(setup) - 1)}
          options={range(firmCount(setup)).map((value) => ({ value, label: firmName(value) }))}
          onChange={(next) => store.set({ firm: next, draft: null })}
        />
      )}
      {teacher && own && (
        <>
          {own.round < own.rounds && own.phase !== 'finished' ? (
            <Move {...{ game, own }} />
          ) : (
            <NextButton view={teacher} onNext={() => game.append([{ type: 'next' }])} />
          )}
          <TermsFields view={teacher} direct={game.direct} />
        </>
      )}
    </>
  );
}

function usePractice(): ViewParts {
  const game = useLocalGame('practice');
  const setup = store.use((state) => state.setup);
  const { teacher, students: [own] = [] } = game.played ?? {};
  const board = teacher ? boardParts(teacher, { reveals: false }) : NO_BOARD;
  const { settings, tables } = setupFolds({ setup, onChange: changeSetup }, false);
  const result = !teacher?.looksBack && own?.phase === 'results' && own.result;
  const opening =
    own?.seat && t('You run {firm}, and learners run the others.', { firm: firmName(own.seat.firm) });
  return {
    ...board,
    run: game.run,
    sentence: result
      ? resultSentence(result)
      : own?.phase === 'lobby'
        ? sentences(opening, board.sentence as string)
        : own &&
          sentences(
            own.phase === 'finished' && !teacher?.looksBack && endSentence(own),
            board.sentence as string,
          ),
    measures: () => [
      ...board.measures(),
      {
        id: 'score',
        label: t('Your score'),
        value: own?.standing?.score ?? null,
        unit: inCurrency('$'),
        decimals: 0,
      },
    ],
    controls: <Controls game={game} />,
    beside: board.beside && (
      <>
        {result && (
          <Panel title={t('What happened in round {round}', { round: result.round })}>
            <Outcome result={result} briefing={own.briefing} />
          </Panel>
        )}
        {board.beside}
      </>
    ),
    settings: [localRecord(game), settings],
    details: [...board.details, ...tables],
  };
}

export default { useParts: usePractice } satisfies View;
