import { t } from '../../text/t';
import { term } from '../../ui/terms/term';
import * as grid from '../shared/terms/grid';
import * as market from '../shared/terms/market';
import * as method from '../shared/terms/method';

export const terms = [
  term(
    t('“Trades together” rule|Trades together'),
    t(
      'The operator moves the parties to trades by their adjustment bids, and any seller may end up serving any buyer.',
    ),
  ),
  term(
    t('“Trades apart” rule|Trades apart'),
    t(
      'The operator moves the parties to trades by their adjustment bids, but each trade must stay balanced by itself.',
    ),
  ),
  term(
    t('“NERC” rule|NERC'),
    t(
      'The operator only cuts trades, by the least change, and ignores prices. It is named after the body that sets reliability rules for North America’s grids.',
    ),
  ),
  term(
    t('“Pool only” rule|Pool only'),
    t('In a mixed market the operator moves only the pool, by its bids, and leaves the trades alone.'),
  ),
  term(
    t('“England and Wales” rule|England and Wales'),
    t(
      'The operator moves everyone by adjustment bids, in the pool or not, and need not keep each trade balanced.',
    ),
  ),
  term(
    t('“Nordic” rule|Nordic'),
    t(
      'The operator first relieves the lines between zones by moving the pool, and then those within each zone by moving everyone.',
    ),
  ),
  term(
    t('“California” rule|California'),
    t(
      'The operator first relieves the lines between zones, keeping each trade balanced, and then those within each zone. Everyone moves by adjustment bids.',
    ),
  ),
  term(
    t('“PJM” rule|PJM'),
    t(
      'The operator moves the pool by its bids and trades by adjustment bids, keeping each trade balanced. It is named after a market in the eastern United States.',
    ),
  ),
  term(
    t('Membership|memberships'),
    t(
      'How far a trade counts among those that may be cut, from 0 (left alone) to 1 (fully). It follows from the trade’s largest transfer factor on an overloaded line.',
    ),
  ),
  term(
    t('Transfer factor|transfer factors|largest factor'),
    t('The share of a trade’s MW that flows over a given line. Also called a PTDF.'),
  ),
  term(
    t('[Threshold]|a threshold|threshold factor'),
    t(
      'A sharp rule: a trade may be cut if its transfer factor reaches this value, and is otherwise left alone.',
    ),
  ),
  term(
    t('Fuzzy set|fuzzy sets'),
    t(
      'A group to which something can belong in part. Here a trade’s membership rises gradually with its transfer factor, with no sharp threshold.',
    ),
  ),
  term(
    t('Fuzzy limits|fuzzy line limits|fuzzy objective'),
    t('Limits that may be passed a little, up to a tolerance, in return for smaller cuts.'),
  ),
  term(
    t('Satisfaction|dissatisfaction'),
    t(
      'How well a fuzzy limit is kept: 1 within the limit, falling to 0 at the end of its tolerance. The best compromise makes the smallest one as large as it can be.',
    ),
  ),
  term(t('Tolerance|tolerances'), t('How far past a fuzzy limit or goal its satisfaction falls to zero.')),
  term(
    t('Objective|objectives'),
    t(
      'The measure of the cuts that is kept small: the sum of each cut squared, divided by the trade’s size and its membership.',
    ),
  ),
  term(
    t('Maximum-entropy smoothing|smoothing'),
    t(
      'Replaces “the largest of several values” with a smooth formula that comes close to it, and is easier to minimise.',
    ),
  ),
  term(
    t('Aumann-Shapley|Aumann–Shapley'),
    t(
      'Shares a joint cost by tightening all the overloaded lines together, little by little, and charging each its shadow price on the way. The shares add up to the total.',
    ),
  ),
  term(
    t('Marginal cost of a line|[Marginal]'),
    t('The cost of relieving this line alone, while the others stay overloaded.'),
  ),
  term(
    t('Incremental cost of a line|incremental'),
    t('The further cost of relieving this line last, once the others have been relieved.'),
  ),
  term(
    t('Gauss-Legendre quadrature|Gauss-Legendre|quadrature'),
    t('A way to find the area under a curve from its height at a few well-chosen points.'),
  ),
  term(t('Residue|residues'), t('The part of the total cost that the lines’ shares fail to add up to.')),
  term(
    t('Redispatch|redispatched'),
    t(
      'The operator’s changes to the market’s schedule, which bring overloaded lines back within their limits.',
    ),
  ),
  term(
    t('Adjustment bid|adjustment bids'),
    t('The prices at which a participant agrees to be moved up or down from its schedule.'),
  ),
  term(
    t('Overbid|overbids|overbidding'),
    t(
      'Asking more than the true cost. The overbid loss is the welfare that this destroys, compared with honest offers.',
    ),
  ),
  term(
    t('Willingness|willingness to pay'),
    t(
      'A weight that says how much a participant minds being cut. Where it is used, those with more of it are cut less.',
    ),
  ),
  term(
    t('Price zone|price zones|zonal prices|zonal|zones|zone'),
    t('A group of buses that share one price. Here it is the mean of their expected nodal prices.'),
  ),
  term(
    t('Cluster|clusters|clustering tree|clustering'),
    t(
      'A group of buses whose power loads the congested lines in much the same way. The tree shows clusters merging as the scale grows.',
    ),
  ),
  term(
    t('Scale σ|σ'),
    t(
      'How much the buses’ positions are blurred before they are grouped. A larger scale gives fewer, larger clusters.',
    ),
  ),
  term(
    t('Lifetime|longest-lived'),
    t('The range of scales over which a cluster stays the same. A long-lived cluster is a natural zone.'),
  ),
  term(
    t('Compactness|compact'),
    t(
      'How closely a cluster’s buses gather round its own centre, and not round the others’. It is 1 at best.',
    ),
  ),
  term(
    t('Isolation|isolated'),
    t('How clear a cluster’s centre is of the buses of other clusters. It is 1 at best.'),
  ),
  term(t('Mixed market|[Mixed]'), t('A market in which a pool and bilateral trades exist side by side.')),
  term(
    t('Pool|pooled'),
    t(
      'A central auction in which all sellers and buyers trade at once. Under the “Pool” rule, the operator relieves lines by moving them according to their bids.',
    ),
  ),
  term(t('[Trade]|[Trades]'), t('A contract under which sellers supply buyers directly, outside the pool.')),
  market.shadowPrice,
  market.nodalPrice,
  market.welfare,
  market.bilateral,
  market.flexibleLoad,
  grid.phaseShifter,
  grid.angleLimit,
  market.congestion,
  grid.reactance,
  market.dispatch,
  method.seed,
  market.operator,
  market.offer,
  grid.bus,
  market.mw,
];
