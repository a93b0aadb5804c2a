import { Send } from 'lucide-react';
import type { FormEvent, ReactElement } from 'react';
import type { StudentView } from '../../../engine/class/student-view';
import { formatNumber } from '../../../formats/numbers';
import { classPlantName } from '../../../text/example-names';
import { ENGLISH, PAGE } from '../../../text/language';
import { notLoadedSentence } from '../../../text/language-names';
import { formatList, sentences, shortList } from '../../../text/lists';
import { inMw, inPrice } from '../../../text/quantities';
import { firmName } from '../../../text/reasons/class';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Stats } from '../../../ui/layout/Stats';
import { Verdict } from '../../../ui/layout/Verdict';
import { Countdown } from '../seat/Countdown';
import { draftedMove, enterFields, MoveFields } from '../seat/MoveFields';
import { Outcome } from '../seat/Outcome';
import { briefingSentence, endSentence, inDollars, resultSentence } from '../seat/sentences';
import { Votes } from '../seat/Votes';
import { JoinForm } from './JoinForm';
import { leave, sendMove, sendVote, useSession } from './session';

type Props = { view: StudentView };

function Poll({ poll }: { poll: NonNullable<StudentView['poll']> }): ReactElement {
  const { number, question, choices, counts, vote, answer } = poll;
  const unsent = useSession(({ unsentVote }) => unsentVote?.poll === number);
  const own = vote === null ? '' : choices[vote];
  return (
    <section className="card stack" aria-label={t('Prediction')}>
      <h2>{question}</h2>
      {!counts &&
        choices.map((choice, at) => (
          <Button key={at} aria-pressed={vote === at} onClick={() => sendVote(number, at)}>
            {choice}
          </Button>
        ))}
      <Votes poll={poll} />
      <p role="status">
        {unsent ? t('Sending…') : own && t('Your vote: {choice}', { choice: own })}{' '}
        {counts && own && answer !== null && (
          <strong>{vote === answer ? t('Right!') : t('Not this time.')}</strong>
        )}
      </p>
    </section>
  );
}

function Move({ view }: Props): ReactElement {
  const { draft, unsentMove, endsAt } = useSession();
  const valuesWith = (own: number[] | null): number[] => draftedMove(view, own ?? view.move);
  function submit(event: FormEvent): void {
    event.preventDefault();
    if (enterFields()) sendMove(view.round, valuesWith(useSession.getState().draft));
  }
  const values = valuesWith(draft);
  const isChanged = view.move !== null && String(values) !== String(view.move);
  const received = view.move && formatList(view.move.map((value) => formatNumber(value)));
  return (
    <form className="card stack" onSubmit={submit}>
      <div className="row spread">
        <h2>{t('Round {round} of {rounds}', { round: view.round, rounds: view.rounds })}</h2>
        <Countdown endsAt={endsAt} />
      </div>
      <p>{briefingSentence(view.briefing)}</p>
      <MoveFields {...{ view, values }} onChange={(next) => useSession.setState({ draft: next })} />
      <Button type="submit" icon={Send} variant={view.move && !isChanged ? 'plain' : 'primary'}>
        {t('Send')}
      </Button>
      {unsentMove ? (
        <Verdict tone="warning">{t('Not received yet. Keep this page open, and it will be sent.')}</Verdict>
      ) : (
        received && (
          <Verdict tone={isChanged ? 'warning' : 'good'}>
            {sentences(
              t('Received: {values}.', { values: received }),
              isChanged
                ? t('Your change has not been sent.')
                : t('You can change it until the round closes.'),
            )}
          </Verdict>
        )
      )}
    </form>
  );
}

function Lobby({ view: { briefing, plants } }: Props): ReactElement {
  return (
    <section className="card stack">
      <h2>{t('You are in. Wait for the teacher to open a round.')}</h2>
      <p>{briefingSentence(briefing)}</p>
      {plants.map(({ name, bus, capacityMw, cost }, at) => (
        <div key={at} className="plant-outcome">
          <strong>{classPlantName(name)}</strong>
          <strong>{inPrice(cost)}</strong>
          <p>{t('{capacity} at bus {bus}', { capacity: inMw(capacityMw), bus })}</p>
        </div>
      ))}
    </section>
  );
}

function Seated({ view }: Props): ReactElement {
  const { phase, poll, result, standing, briefing } = view;
  const isWaiting = phase === 'lobby' || (phase === 'results' && !result);
  return (
    <>
      {poll && <Poll poll={poll} />}
      {isWaiting && <Lobby view={view} />}
      {phase === 'moving' && <Move key={view.round} view={view} />}
      {phase === 'finished' && <Verdict tone="good">{endSentence(view)}</Verdict>}
      {result && (
        <section className="card stack" aria-label={t('What happened')}>
          <p className={phase === 'results' ? 'headline' : ''} role="status">
            {resultSentence(result)}
          </p>
          <Outcome {...{ result, briefing }} />
        </section>
      )}
      {standing && (
        <Stats
          stats={[
            { label: t('Score'), value: inDollars(standing.score) },
            { label: t('Place'), value: t('{rank} of {count}', { rank: standing.rank, count: standing.of }) },
          ]}
        />
      )}
      {phase === 'lobby' && (
        <Button variant="quiet" onClick={() => leave()}>
          {t('Join as someone else')}
        </Button>
      )}
    </>
  );
}

function seatName({ seat, briefing }: StudentView): string {
  if (!seat) return '';
  const place = { firm: firmName(seat.firm), number: seat.market + 1 };
  const own =
    briefing.kind === 'pool' ? t('{firm} in market {number}', place) : t('{firm} in group {number}', place);
  return seat.team.length > 0 ? t('{seat}, with {names}', { seat: own, names: shortList(seat.team) }) : own;
}

export function Phone({ missingLanguage }: { missingLanguage: string | null }): ReactElement {
  const { status, state, problem } = useSession();
  return (
    <main className="stack phone">
      <header>
        <h1>{state?.name ?? 'Power Market Lab'}</h1>
        <p className="hint">{state && seatName(state)}</p>
      </header>
      {status === 'lost' && (
        <Verdict tone="warning">
          {state
            ? t('The connection is lost. Trying again; your seat is kept.')
            : t(
                'The class cannot be reached. Check that you are on the network that the teacher named. Trying again.',
              )}
        </Verdict>
      )}
      {problem && <Verdict tone="problem">{problem}</Verdict>}
      {state ? <Seated view={state} /> : <JoinForm />}
      {missingLanguage && <p className="hint">{notLoadedSentence(missingLanguage)}</p>}
      {!state && PAGE.tag !== ENGLISH && (
        <p className="hint">
          {t('Languages other than English are model-translated, and may hold mistakes.')}
        </p>
      )}
    </main>
  );
}
