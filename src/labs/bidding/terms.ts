import { t } from '../../text/t';
import { term } from '../../ui/terms/term';
import * as grid from '../shared/terms/grid';
import * as market from '../shared/terms/market';
import * as method from '../shared/terms/method';

export const terms = [
  term(
    t('System buy price (SBP)|system buy price|SBP'),
    t(
      'What a participant pays for each MWh that it is short. It is the mean price of the offers that the operator accepted, adjusted for what it bought ahead.',
    ),
  ),
  term(
    t('System sell price (SSP)|system sell price|SSP'),
    t(
      'What a participant gets for each MWh that it is long. It is the mean price of the bids that the operator accepted, adjusted for what it sold ahead.',
    ),
  ),
  term(
    t('Transmission loss multiplier (TLM)|transmission loss multiplier|TLM'),
    t(
      'A factor close to 1 that scales each accepted volume in the system prices, to allow for losses on the grid.',
    ),
  ),
  term(
    t('Buy cost adjustment (BCA)|BCA'),
    t(
      'The cost of the energy that the operator bought ahead under its own contracts. It is added to the cost in the system buy price.',
    ),
  ),
  term(
    t('Buy volume adjustment (BVA)|BVA'),
    t(
      'The MWh that the operator bought ahead under its own contracts. They are added to the volume in the system buy price.',
    ),
  ),
  term(
    t('Buy price adjustment (BPA)|BPA'),
    t(
      'The operator’s hourly fees for options to buy, divided by the MW that they hold. It is added to the system buy price.',
    ),
  ),
  term(
    t('Sell cost adjustment (SCA)|SCA'),
    t(
      'The value of the energy that the operator sold ahead under its own contracts. It is added to the cost in the system sell price.',
    ),
  ),
  term(
    t('Sell volume adjustment (SVA)|SVA'),
    t(
      'The MWh that the operator sold ahead under its own contracts. They are added to the volume in the system sell price.',
    ),
  ),
  term(
    t('Sell price adjustment (SPA)|SPA'),
    t(
      'The operator’s hourly fees for options to sell, divided by the MW that they hold. It is added to the system sell price.',
    ),
  ),
  term(
    t('Option fee|option fees'),
    t('What the operator pays to have capacity held ready, whether or not it is used.'),
  ),
  term(
    t('Balancing mechanism|balancing market|balancing'),
    t(
      'The last market before delivery. The operator accepts offers to add power and bids to remove it, until supply matches the real load.',
    ),
  ),
  term(
    t('Imbalance|imbalances|MW short|MW long'),
    t(
      'The gap between what was contracted and what is really made or used. Too little power is short, and too much is long.',
    ),
  ),
  term(t('Settlement'), t('Working out afterwards, from the meters, what each participant pays or is paid.')),
  term(t('Retailer|retailers'), t('A firm that buys power in bulk and resells it to homes and businesses.')),
  term(
    t('Market power|needed at any price'),
    t(
      'The ability to raise the price and still sell. A generator has it here when the operator must take some of its output at any price.',
    ),
  ),
  term(
    t('Chromosome|chromosomes'),
    t(
      'A string of bits that stands for one price which a learner might name. A learner keeps a population of them.',
    ),
  ),
  term(
    t('Fitness|fittest'),
    t(
      'The profit that a chromosome’s price would have made in the last round, against the prices that the others named.',
    ),
  ),
  term(
    t('Tournament selection|tournament groups|tournament|tournaments|[Selection]'),
    t('The chromosomes are dealt at random into groups, and the fittest of each group becomes a parent.'),
  ),
  term(t('Crossover|crossovers'), t('Making a child from pieces of two parents’ bits.')),
  term(t('Mutation|mutations'), t('Flipping a child’s bits at random, so that new prices get tried.')),
  term(
    t('Sunk cost|sunk|avoidable'),
    t('A sunk cost is paid even by a seller that sells nothing. An avoidable one is then spared.'),
  ),
  term(
    t('Floor|floors'),
    t('The lowest price that a seller will ask: its average cost at the quantity that it offers.'),
  ),
  term(
    t('Resale price|resale prices'),
    t('What a buyer gets for the power from its own customers, and so the most that it will bid.'),
  ),
  term(
    t('Trial|trials'),
    t(
      'One run of all the rounds, with its own random draws. Trials differ, so conclusions need the mean of many.',
    ),
  ),
  grid.opf,
  market.meritOrder,
  market.bilateral,
  market.flexibleLoad,
  method.learner,
  method.genetic,
  method.deviation,
  method.seed,
  market.operator,
  market.offer,
  grid.bus,
  market.mw,
];
