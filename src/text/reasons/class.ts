import type { ClassReasons } from '../../engine/class/reasons';
import { formatNumber } from '../../formats/numbers';
import { t } from '../t';

export const firmLetter = (firm: number): string => String.fromCharCode(65 + firm);
export const firmName = (firm: number): string => t('Firm {letter}', { letter: firmLetter(firm) });

/** They stand alone, because the phones' page loads no other wordings. */
export const classReasons: { [Code in keyof ClassReasons]: (values: ClassReasons[Code]) => string } = {
  'class-full': ({ most }) =>
    t('The class is full: the limit is {most} students.', { most: formatNumber(most) }),
  'class-locked': () => t('The teacher has locked the class. Ask them to let you in.'),
  'class-name-empty': () => t('Enter a name.'),
  'class-name-too-long': ({ most }) => t('A name can have up to {most} characters.', { most }),
  'class-no-such-student': () => t('That student is not in the class.'),
  'class-no-seat': () => t('You have no seat in this game. You will get one in the next.'),
  'class-round-not-open': ({ round }) =>
    t('Round {round} is not open, so that move does not count.', { round }),
  'class-move-wrong-length': ({ wanted, given }) =>
    t('Your move needs {wanted, plural, one {# value} other {# values}}, but has {given}.', {
      wanted,
      given,
    }),
  'class-move-out-of-range': ({ least, most }) =>
    t('Each value must be from {least} to {most}.', { least: formatNumber(least), most: formatNumber(most) }),
  'class-game-over': () => t('The game is over. Reopen it, or start another.'),
  'class-game-not-over': () => t('The game is still being played. End it first.'),
  'class-already-moved-on': () => t('The game has already moved on.'),
  'class-too-many-rounds': ({ most }) => t('A game can have up to {most} rounds.', { most }),
  'class-not-between-rounds': () => t('The rules can be changed only between rounds.'),
  'class-not-an-auction': () => t('Only an auction has rules to change between rounds.'),
  'class-no-such-line': () => t('The game’s grid has no such line.'),
  'class-no-such-game': () => t('No game has been set up.'),
  'class-vote-closed': () => t('That vote is closed.'),
  'class-no-such-choice': () => t('The question has no such choice.'),
  'class-cannot-clear': ({ round }) =>
    t(
      'Round {round} cannot be cleared even by shedding load. Look for negative loads or phase shifts that the lines cannot carry.',
      { round },
    ),
  'class-firm-without-plant': ({ firm }) =>
    t('{firm} has no plant. An auction needs two firms or more, with no letter left out.', {
      firm: firmName(firm),
    }),
  'class-firm-too-large': ({ firm, most }) =>
    t('{firm} has too many plants. The limit is {most}.', { firm: firmName(firm), most }),
  'class-plant-off-grid': ({ name, bus }) =>
    t('{name} is on bus {bus}, which is missing or out of service.', { name, bus }),
  'class-cost-above-demand': () =>
    t('The cost must be below the price at zero output, or nobody would produce.'),
  'class-grid-too-large': ({ mostBuses, mostPlants }) =>
    t(
      'A class game takes a grid of up to {mostBuses} buses, {mostLines} lines and {mostPlants} generators.',
      {
        mostBuses,
        mostLines: formatNumber(4 * mostBuses),
        mostPlants,
      },
    ),
  'class-grid-without-load': () => t('The grid has no load to bid for.'),
  'class-grid-without-capacity': () => t('No generator of the grid has any capacity.'),
  'class-wrong-code': () => t('That is not the code of this class. Check it on the projector.'),
  'class-wrong-token': () => t('This class does not know that seat. Join again.'),
  'class-wrong-key': () =>
    t('That is not the teacher’s key for this class. Open the link that the server printed.'),
  'class-removed': () => t('The teacher has taken this device out of the class. You can join again.'),
  'class-join-first': () => t('Join the class first.'),
  'class-teacher-only': () => t('Only the teacher can do that.'),
  'class-not-json': () => t('A message must be a JSON object, sent as text.'),
  'class-too-fast': () => t('Too many messages. Wait a moment and try again.'),
  'class-not-saved': ({ isFull, cause }) =>
    isFull
      ? t(
          'The server’s disk is full, so that was not saved and does not count. Try again once there is room.',
        )
      : t('The server cannot write to its disk ({cause}), so that was not saved and does not count.', {
          cause,
        }),
  'class-log-foreign': () => t('This is not the log of a class.'),
  'class-log-newer': ({ version }) =>
    t('This log has format {version}, from a newer Power Market Lab. Update to open it.', { version }),
  'class-log-damaged': ({ line }) => t('Line {line} of the log is damaged.', { line }),
};
