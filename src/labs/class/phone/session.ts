import { create } from 'zustand';
import type { Answer, StudentState } from '../../../formats/class/answers';
import type { Request } from '../../../formats/class/events';
import { DOLLAR, PAGE } from '../../../text/language';
import { classReasons } from '../../../text/reasons/class';
import { t } from '../../../text/t';
import { readStored, removeStored, writeStored } from '../../../ui/storage';
import { openLink, type Link } from '../link';
import { endOf } from '../seat/Countdown';

type Refusal = Extract<Answer<never>, { type: 'refused' }>;

interface Session {
  /** `asking` is the form; `lost` is any time at which the server cannot be reached. */
  status: 'asking' | 'connecting' | 'lost' | 'seated';
  state: StudentState | null;
  endsAt: number | null;
  /** What the fields hold, where the student has changed them. */
  draft: number[] | null;
  /** Not yet acknowledged. They are sent again on each new connection. */
  unsentMove: Extract<Request, { type: 'move' }> | null;
  unsentVote: Extract<Request, { type: 'vote' }> | null;
  problem: string;
}

const BLANK: Session = {
  status: 'asking',
  state: null,
  endsAt: null,
  draft: null,
  unsentMove: null,
  unsentVote: null,
  problem: '',
};
const STORED_SEAT = 'class-seat';

export const useSession = create<Session>(() => BLANK);
const { getState, setState } = useSession;

export const codeInAddress = (): string => new URLSearchParams(location.search).get('code') ?? '';

let link: Link | null = null;
let token: string | null = null;

/** The history entry is this tab's own, and lasts through a reload even where storage is blocked. */
function keepToken(next: string | null): void {
  token = next;
  history.replaceState({ token }, '');
  if (token) writeStored(STORED_SEAT, token);
}

function wording({ cause, reason }: Refusal): string {
  const word = classReasons[cause.code as keyof typeof classReasons];
  return word ? word(cause as never) : t('The class server refused that: {reason}', { reason });
}

export function leave(problem: string = ''): void {
  link?.close();
  if (readStored(STORED_SEAT) === token) removeStored(STORED_SEAT);
  keepToken(null);
  setState({ ...BLANK, problem });
}

function takeState(state: StudentState): void {
  const { state: old, status, unsentMove, unsentVote } = getState();
  // Nothing on this page names the currency before it is drawn, so it can change here.
  PAGE.currency = state.currency ?? DOLLAR;
  const isSameSeat = old?.game === state.game && old.seat?.firm === state.seat?.firm;
  const isSameRound = isSameSeat && old.round === state.round && old.phase === state.phase;
  setState({ state, status: 'seated', endsAt: endOf(state) });
  if (!isSameRound) setState({ draft: null, problem: '' });
  else if (String(old.move) !== String(state.move)) setState({ draft: null });
  if (unsentMove && !isSameRound) {
    const counted =
      state.result?.round === unsentMove.round && String(state.result.values) === String(unsentMove.values);
    const problem = t('Your move for round {round} did not arrive before it closed.', {
      round: unsentMove.round,
    });
    setState({ unsentMove: null, problem: counted ? '' : problem });
  }
  if (status === 'seated') return;
  for (const unsent of [getState().unsentMove, unsentVote]) if (unsent) link?.send(unsent);
}

function takeRefusal(refusal: Refusal): void {
  const { of, cause } = refusal;
  // Last week's seat is no news to a student who has just opened the page.
  if (of === 'resume' && !getState().state && cause.code === 'class-wrong-token') return leave();
  if (of === 'resume' && cause.code === 'class-not-saved')
    return connect({ type: 'resume', token: token as string });
  if (of === 'join' || of === 'resume' || cause.code === 'class-removed') return leave(wording(refusal));
  setState({
    problem: wording(refusal),
    ...(of === 'move' && { unsentMove: null }),
    ...(of === 'vote' && { unsentVote: null }),
  });
}

function take(answer: Answer<StudentState>): void {
  const { state, unsentMove, unsentVote } = getState();
  if (answer.type === 'state') takeState(answer);
  else if (answer.type === 'seat') keepToken(answer.token);
  else if (answer.type === 'refused') takeRefusal(answer);
  else if (answer.type === 'accepted' && state?.round === answer.round)
    setState({
      state: { ...state, move: answer.values },
      unsentMove: String(unsentMove?.values) === String(answer.values) ? null : unsentMove,
    });
  else if (answer.type === 'voted' && state?.poll?.number === answer.poll)
    setState({
      state: { ...state, poll: { ...state.poll, vote: answer.choice } },
      unsentVote: unsentVote?.choice === answer.choice ? null : unsentVote,
    });
}

function connect(first: Request): void {
  link?.close();
  setState({ status: 'connecting', problem: '' });
  link = openLink<StudentState>({
    greeting: () => (token ? { type: 'resume', token } : first),
    onAnswer: take,
    onLost: () => setState({ status: 'lost' }),
  });
}

export function resumeSeat(): void {
  token = history.state?.token ?? readStored(STORED_SEAT);
  if (token) connect({ type: 'resume', token });
}

export function join(code: string, name: string): void {
  // Unlike randomUUID, this is there on plain HTTP.
  const ticket = Array.from(crypto.getRandomValues(new Uint32Array(4)), (word) =>
    word.toString(16).padStart(8, '0'),
  ).join('');
  connect({ type: 'join', code, name, ticket });
}

export function sendMove(round: number, values: number[]): void {
  const unsentMove = { type: 'move', round, values } as const;
  setState({ unsentMove, draft: values, problem: '' });
  if (getState().status === 'seated') link?.send(unsentMove);
}

export function sendVote(poll: number, choice: number): void {
  const unsentVote = { type: 'vote', poll, choice } as const;
  setState({ unsentVote, problem: '' });
  if (getState().status === 'seated') link?.send(unsentVote);
}
