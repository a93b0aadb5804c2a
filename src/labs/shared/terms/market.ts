import { t } from '../../../text/t';
import { term } from '../../../ui/terms/term';

export const mw = term(
  t('[MW and MWh]|[MW, MWh]'),
  t('A megawatt (MW) is a rate of making or using energy. One MW for one hour is a megawatt-hour (MWh).'),
);

export const offer = term(
  t('[Offer and bid]|[Offers and bids]|[Bids and offers]'),
  t('An offer is the least price at which someone will sell. A bid is the most that someone will pay.'),
);

export const meritOrder = term(
  t('Merit order|merit-order'),
  t(
    'The offers ranked from cheapest to dearest, and accepted in that order until the need is met. It takes no account of the lines.',
  ),
);

export const dispatch = term(
  t('Dispatch|dispatched|dispatches'),
  t(
    'The operator’s choice of how much each unit produces, so that the load is met at the least offered cost.',
  ),
);

export const operator = term(
  t('[Operator]|the operator'),
  t('The neutral body that runs the grid and its market, and keeps supply equal to demand.'),
);

export const clearingPrice = term(
  t('Clearing price|clearing prices'),
  t(
    'The price at which the amount offered meets the amount wanted. Every accepted MW is paid it, whatever it asked.',
  ),
);

export const nodalPrice = term(
  t('Nodal price|nodal prices|nodal'),
  t(
    'The cost of serving one more MW at one bus. It differs from bus to bus when a line is full, or when losses count. Also called the locational marginal price (LMP).',
  ),
);

export const uniform = term(
  t('Uniform pricing|[Uniform]|uniform with uplift|uniform rule'),
  t(
    'Energy trades at one price, found as if there were no grid. Those whom the grid then moves are compensated through uplift.',
  ),
);

export const payAsBid = term(
  t('Pay as bid|paid as bid|[As bid]'),
  t(
    'Each accepted offer is paid its own price, and not a common one. That tempts sellers to ask more than their cost.',
  ),
);

export const uplift = term(
  t('Uplift|uplifts'),
  t(
    'Payments outside the market price, to those whom the operator turns up or down to fit the grid. Consumers share the cost.',
  ),
);

export const welfare = term(
  t('Welfare|social welfare'),
  t(
    'What the power is worth to those who use it, less what it costs to make. Payments between them cancel out.',
  ),
);

export const consumerSurplus = term(
  t('Consumer surplus|consumers’ surplus'),
  t('What the power is worth to consumers, less what they pay for it.'),
);

export const congestion = term(
  t('Congestion|congested|congests|congest'),
  t('A line is at its limit, so that cheaper power cannot reach everyone who wants it.'),
);

export const congestionRent = term(
  t('Congestion rent|congestion rents'),
  t(
    'What loads pay less what generators earn at nodal prices. It arises when a full line carries power from a cheap bus to a dear one.',
  ),
);

export const shadowPrice = term(
  t('Shadow price|shadow prices'),
  t('What one more MW of room on a line would save. It is zero unless the line is full.'),
);

export const shedding = term(
  t('Load shedding|shedding|shed'),
  t('Cutting off customers, because their load cannot be served or would cost too much to serve.'),
);

export const lostLoad = term(
  t('Value of lost load|lost load'),
  t(
    'What it costs customers to go without one MWh. Where load is shed, this becomes the price, unless a cap holds it down.',
  ),
);

export const priceCap = term(t('Price cap|the cap'), t('The highest price that the market’s rules allow.'));

export const carbonPrice = term(
  t('Carbon price|carbon prices'),
  t(
    'A charge on each tonne of CO₂. It raises a plant’s cost by the charge times the tonnes that it emits for each MWh.',
  ),
);

export const flexibleLoad = term(
  t('Flexible load|flexible loads'),
  t(
    'Demand that responds to price: it takes power only while the price is below what the power is worth to it.',
  ),
);

export const bilateral = term(
  t('Bilateral|bilaterally'),
  t('Agreed directly between one seller and one buyer, at a price of their own.'),
);

export const reserve = term(
  t('Reserve|reserves'),
  t('Capacity that a running unit holds back, ready to replace a plant that fails.'),
);

export const regulation = term(
  t('Regulation|regulating'),
  t(
    'Capacity held back to follow the small swings of load from moment to moment, which keeps the frequency steady.',
  ),
);

export const ramp = term(
  t('Ramp limit|ramp limits|ramps|ramp'),
  t('The most by which a unit can raise or lower its output from one hour to the next.'),
);

export const knee = term(
  t('Knee|knees'),
  t('The output, as a share of capacity, above which a unit can hold back less and less.'),
);

export const block = term(t('Block|blocks'), t('One step of an offer: so many MW at one price.'));
