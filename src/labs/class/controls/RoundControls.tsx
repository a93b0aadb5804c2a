import { range } from 'd3-array';
import { ChartLine, Download, Flag, Gavel, Play, RotateCcw, StepForward } from 'lucide-react';
import type { ReactElement } from 'react';
import type { TeacherEvent } from '../../../engine/class/events';
import { MOST_ROUNDS } from '../../../engine/class/setup';
import type { Showing, TeacherView } from '../../../engine/class/teacher-view';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Select } from '../../../ui/controls/Select';
import { Hint } from '../../../ui/layout/Hint';
import type { Folded } from '../../shared/view';
import { store } from '../store';
import type { LocalGame } from '../use-local-game';
import { GamePicker } from './SetupFields';

/** The one button that carries a game. A clicker presses it when presenting. */
export function NextButton({
  view: { phase, round, setup },
  onNext,
}: {
  view: TeacherView;
  onNext(): void;
}): ReactElement | null {
  if (phase === 'finished') return null;
  const [icon, label] =
    phase === 'moving'
      ? [Gavel, t('Close round {round}', { round })]
      : round >= setup.rounds
        ? [ChartLine, t('Show the debrief')]
        : [Play, t('Open round {round}', { round: round + 1 })];
  return (
    // The second click of a double click would otherwise close the round that the first opened.
    <Button
      icon={icon}
      variant="primary"
      control="next"
      data-clicker
      onClick={({ detail }) => detail < 2 && onNext()}
    >
      {label}
    </Button>
  );
}

interface Props {
  view: TeacherView;
  show(showing: Showing): void;
}

/** Another market of the round on show. */
export function MarketPicker({
  view: { shown, game, looksBack, debrief, setup },
  show,
}: Props): ReactElement | null {
  const markets = range(shown?.prices.length ?? 0).filter((market) => shown?.prices[market] !== null);
  if (!shown || markets.length < 2 || (debrief && !looksBack)) return null;
  return (
    <Select
      control="shown-market"
      label={setup.kind === 'pool' ? t('Market shown') : t('Group shown')}
      value={shown.market}
      options={markets.map((value) => ({ value, label: String(value + 1) }))}
      onChange={(market) => show({ game, market, round: looksBack ? shown.round : undefined })}
    />
  );
}

interface Record extends Props {
  direct(event: TeacherEvent): void;
  exportMoves(): void;
}

function RecordFields({ view, show, direct, exportMoves }: Record): ReactElement {
  const { phase, round, game, games, shown, looksBack } = view;
  const isPresent = game === games.length;
  const gameLabel = (at: number): string =>
    t(
      '{number}: {kind, select, pool {auction} other {Cournot}}, {rounds, plural, one {# round} other {# rounds}}',
      {
        number: at + 1,
        kind: games[at].kind,
        rounds: games[at].rounds,
      },
    );
  return (
    <>
      {games.length > 1 && (
        <Select
          control="shown-game"
          label={t('Game shown')}
          value={game}
          options={games.map((_, at) => ({ value: at + 1, label: gameLabel(at) }))}
          onChange={(next) => show({ game: next })}
        />
      )}
      {shown && (
        <Select
          control="shown-round"
          label={t('Round shown')}
          value={looksBack ? shown.round : undefined}
          options={[
            { value: undefined, label: phase === 'finished' ? t('The debrief') : t('The present one') },
            ...view.path.map((_, at) => ({ value: at + 1, label: String(at + 1) })),
          ]}
          onChange={(next) => show({ game, market: shown.market, round: next })}
        />
      )}
      <div className="row">
        <Button control="save-moves" icon={Download} disabled={!shown} onClick={exportMoves}>
          {t('Moves as CSV')}
        </Button>
        {isPresent && phase === 'finished' && (
          <Button
            control="reopen"
            icon={StepForward}
            disabled={round >= MOST_ROUNDS}
            onClick={() => direct({ type: 'reopen', rounds: 1 })}
          >
            {t('Reopen for one more round')}
          </Button>
        )}
        {(phase === 'moving' || phase === 'results') && (
          <Button control="end-game" icon={Flag} onClick={() => direct({ type: 'finish' })}>
            {t('End the game now')}
          </Button>
        )}
      </div>
    </>
  );
}

export const recordFold = (record: Record): Folded => ({
  id: 'record',
  title: t('Look back, export or end'),
  content: <RecordFields {...record} />,
});

/** Before a local game begins, the choice of it; afterwards, the way back. */
export function LocalGameControls({
  game: { hasBegun, isOutdated, restart },
}: {
  game: LocalGame;
}): ReactElement {
  const { setup, view } = store.use();
  if (!hasBegun)
    return (
      <GamePicker
        setup={setup}
        onPick={(game) => store.openExample({ view, setup: game.setup }, game.title)}
      />
    );
  return (
    <div className="row restart">
      <Hint>
        {isOutdated ? t('The settings have changed. This game keeps the ones that it began with.') : ''}
      </Hint>
      <Button control="new-game" icon={RotateCcw} variant="quiet" onClick={restart}>
        {t('New game')}
      </Button>
    </div>
  );
}
