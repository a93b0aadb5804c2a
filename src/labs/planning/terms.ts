import { t } from '../../text/t';
import { term } from '../../ui/terms/term';
import * as grid from '../shared/terms/grid';
import * as market from '../shared/terms/market';
import * as method from '../shared/terms/method';

export const terms = [
  term(
    t('Corridor|corridors'),
    t('A route between two buses, along which circuits stand or could be built.'),
  ),
  term(
    t('Circuit|circuits'),
    t('One line in a corridor. Each further circuit adds to the corridor’s limit and lowers its reactance.'),
  ),
  term(t('Lost welfare|welfare lost'), t('How much less welfare there is than on a network with no limits.')),
  term(
    t('Load level|load levels|load factor'),
    t('A part of the year, such as the peak hours, in which every load is multiplied by one load factor.'),
  ),
  term(
    t('Spread of prices|spread of nodal prices'),
    t('The highest nodal price less the lowest, averaged over the hours of the year.'),
  ),
  term(
    t('Population and generations|[Population]|[Generations]|[Generation]|population’s mean'),
    t(
      'The population is the set of plans that the search holds at one time. Each generation breeds new plans from the better ones.',
    ),
  ),
  term(
    t('Screening curve|screening curves'),
    t(
      'What one MW of a technology costs in a year, against the hours that it runs. The lowest curve is the cheapest way to serve a load of that duration.',
    ),
  ),
  term(
    t('Load-duration curve|load duration'),
    t(
      'The year’s hourly loads, sorted from highest to lowest. It shows for how many hours each MW is needed.',
    ),
  ),
  term(
    t('Scarcity rent|scarcity rents'),
    t(
      'What a plant earns above its running cost in the hours of shortage. It is all that the plant dearest to run has to pay for being built.',
    ),
  ),
  term(
    t('Missing money|missing-money'),
    t('The scarcity rent that a price cap takes away. Without it, too few plants are built.'),
  ),
  term(
    t('Capacity payment|capacity payments'),
    t('A yearly payment for each MW that is built, whether or not it runs.'),
  ),
  term(
    t('Market rent|rent in ordinary hours'),
    t('What a plant earns above its running cost, which goes towards its yearly cost.'),
  ),
  term(
    t('Yearly cost|yearly costs'),
    t(
      'The cost of building and keeping something, spread over the years of its life. It is due whether or not it is used.',
    ),
  ),
  term(
    t('Net load|load less wind and solar'),
    t('The load that is left for other plants once wind and solar have given what they can.'),
  ),
  grid.phaseShifter,
  market.congestionRent,
  market.lostLoad,
  market.priceCap,
  market.welfare,
  market.shedding,
  market.nodalPrice,
  method.genetic,
  market.congestion,
  market.flexibleLoad,
  grid.reactance,
  method.seed,
  grid.bus,
  term(t('[k$, thousands]|k$'), t('The k stands for a thousand: 1 k$ is 1,000 $.')),
  market.mw,
];
