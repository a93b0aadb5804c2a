import { formatExact } from '../../formats/numbers';
import { t } from '../t';
import type { Wordings } from '../wordings';
import { describeMistake } from './map-mistakes';

export const chaosReasons = {
  'game-without-bus': () => t('The grid has no bus in service. Draw one, with a generator and a load.'),
  'game-without-generator': () => t('The grid has no generator in service. Add one, to play as a firm.'),
  'game-without-load': () => t('The grid has no load. Add one, so that the firms have someone to sell to.'),
  'game-load-cut-off': () => t('No line joins a generator to a load. Draw one between them.'),
  'game-lines-too-tight': () =>
    t(
      'The lines cannot carry what the firms would produce, however small the demand. Raise the lowest limits.',
    ),
  'game-too-large': ({ mostBuses, mostLines }) =>
    t(
      'The Cournot game takes networks of at most {mostBuses} buses and {mostLines} lines. Use a smaller one.',
      { mostBuses, mostLines },
    ),
  'game-without-demand': () =>
    t('The network has no demand. Add one, so that the firms have someone to sell to.'),
  'game-bus-missing': ({ who, at, bus }) =>
    t(
      '{who, select, firm {Firm} other {Demand}} {number} is on bus {bus}, which is missing or out of service.',
      { who, number: at + 1, bus },
    ),
  'game-bus-cut-off': ({ who, at, bus }) =>
    t(
      '{who, select, firm {Firm} other {Demand}} {number} is on bus {bus}, which no line joins to firm 1. The game needs one connected grid.',
      { who, number: at + 1, bus },
    ),
  'game-regime-not-found': () =>
    t('The operator could not settle which lines are full. Change a line limit slightly.'),
  'game-without-prices': ({ round }) =>
    t(
      'The Cournot market collapses in round {round}, so it has no price series. Lower an adjustment speed.',
      { round },
    ),
  'game-output-limits-crossed': () => t('The least output must not be above the most.'),
  'game-parameter-unknown': ({ parameter, known }) =>
    t('There is no parameter "{parameter}" to vary. There are (N counts from 0): {known}.', {
      parameter,
      known: known.join(', '),
    }),
  'game-quantity-unknown': ({ kind, index }) =>
    t(
      'This market has no {kind, select, output {output} price {price} profit {profit} flow {flow} other {surplus}} with index {index} to plot.',
      { kind, index },
    ),
  'game-zoom-reversed': () => t('A range must run from a lower value to a higher one.'),
  'game-sweep-reversed': ({ parameter }) =>
    t('The range of {parameter} must run from a lower value to a higher one.', { parameter }),
  'game-sweep-out-of-limits': ({ parameter, least, most }) =>
    t('The range of {parameter} must lie between {least} and {most}.', {
      parameter,
      least: formatExact(least),
      most: formatExact(most),
    }),
  'game-map-axes-alike': () => t('A map needs two different parameters.'),
  'game-too-much-work': () =>
    t('That is too much work for one picture. Ask for fewer columns, rows or rounds.'),
  'game-needs-one-market': () =>
    t(
      'A line limit or a network needs linear demand and firms that follow their marginal profit. Best replies and isoelastic demand work in one market only.',
    ),
  'map-mistake': ({ line, column, mistake }) =>
    t('Line {line}, column {column}: {mistake}', {
      line: String(line),
      column: String(column),
      mistake: describeMistake(mistake),
    }),
  'map-name-unknown': ({ name, known }) =>
    t('The equations have nothing to set called "{name}". They have: {known}.', {
      name,
      known: known.join(', ') || t('none'),
    }),
  'map-variable-unknown': ({ count }) =>
    t(
      'These equations have {count, plural, one {# variable} other {# variables}} to plot, as the kind "output" with an index from 0.',
      { count },
    ),
  'map-without-market': () => t('This needs a market, and your own equations have no firms, prices or grid.'),
  'map-one-file': () => t('Open one .map file at a time.'),
} satisfies Partial<Wordings>;
