import type { Pricing } from '../../../engine/class/setup';
import type { Briefing, OwnResult, PlantOutcome, StudentView } from '../../../engine/class/student-view';
import { formatNumber, formatSignificant } from '../../../formats/numbers';
import { sentences } from '../../../text/lists';
import { inMoney, inMw, inPercent, inPrice } from '../../../text/quantities';
import { t } from '../../../text/t';

/** Less than this does not show in a price or a quantity. */
const VISIBLE = 0.005;

export const inDollars = (amount: number): string => inMoney(amount, '$');

const PRICING_RULES: Record<Pricing, string> = {
  uniform: t('Every plant that runs is paid one price, set where the offers meet the load.'),
  nodal: t('Each plant is paid the price at its own bus.'),
  payAsBid: t('Each plant is paid its own offer.'),
};

export function briefingSentence(briefing: Briefing): string {
  if (briefing.kind === 'cournot')
    return t(
      'The price is {intercept} − {slope} × the total output of the {firms} firms in a group. Each MWh costs {cost} $ to make.',
      {
        intercept: formatNumber(briefing.intercept),
        slope: formatSignificant(briefing.slope),
        firms: briefing.groupSize,
        cost: formatNumber(briefing.cost),
      },
    );
  const { loadMw, capacityMw, pricing, priceCap, carbonPrice, contractShare, lineLimits } = briefing;
  return sentences(
    t('The load is {load}, and all firms together can make {capacity}.', {
      load: inMw(loadMw),
      capacity: inMw(capacityMw),
    }),
    PRICING_RULES[pricing],
    t('The cap is {cap}.', { cap: inPrice(priceCap) }),
    carbonPrice > 0 && t('Costs include carbon at {price} $/t.', { price: formatNumber(carbonPrice) }),
    contractShare > 0 &&
      t('Each firm has sold {share} of its competitive output forward, at the competitive price.', {
        share: inPercent(contractShare, 0),
      }),
    ...lineLimits.map(({ from, to, limitMw }) =>
      limitMw === null
        ? t('Line {from}–{to} has no limit.', { from, to })
        : t('Line {from}–{to} can carry {limit}.', { from, to, limit: inMw(limitMw) }),
    ),
  );
}

type Auction = NonNullable<OwnResult['auction']>;

function whyItRan(plant: PlantOutcome, auction: Auction): string {
  const { offer, outputMw, scheduledMw, capacityMw, shut } = plant;
  const { pricing } = auction;
  const price = pricing === 'nodal' ? plant.paidPrice : auction.price;
  const prices = { pricing, offer: formatNumber(offer), price: inPrice(price) };
  if (shut) return t('It costs more than the price cap, so it stayed shut.');
  if (outputMw > scheduledMw + VISIBLE)
    return t('On offers alone it would have made {output}, but the grid needed more from its bus.', {
      output: inMw(scheduledMw),
    });
  if (outputMw < scheduledMw - VISIBLE)
    return t('On offers alone it would have made {output}, but the grid could not take that from its bus.', {
      output: inMw(scheduledMw),
    });
  if (outputMw === 0 && offer > price + VISIBLE)
    return t(
      'Your offer of {offer} was above {pricing, select, nodal {the price at its bus} payAsBid {the cut-off} other {the auction’s price}}, {price}.',
      prices,
    );
  if (outputMw === 0)
    return t('Your offer of {offer} was next in line, but the load was met without it.', {
      offer: prices.offer,
    });
  if (outputMw < capacityMw - VISIBLE)
    return t('Your offer of {offer} was the last one needed, so not all of the plant ran.', {
      offer: prices.offer,
    });
  return offer < price - VISIBLE
    ? t(
        'Your offer of {offer} was below {pricing, select, nodal {the price at its bus} payAsBid {the cut-off} other {the auction’s price}}, {price}, so it ran in full.',
        prices,
      )
    : t('Your offer of {offer} was at the price, and all of it was needed.', { offer: prices.offer });
}

export function plantSentence(plant: PlantOutcome, auction: Auction): string {
  const { outputMw, paidPrice, cost, uplift, contract } = plant;
  return sentences(
    outputMw > 0 &&
      t('Sold {output} at {price}, against a cost of {cost}.', {
        output: inMw(outputMw),
        price: inPrice(paidPrice),
        cost: formatNumber(cost),
      }),
    whyItRan(plant, auction),
    uplift > VISIBLE && t('The operator paid {uplift} for the change.', { uplift: inDollars(uplift) }),
    Math.abs(contract) > VISIBLE &&
      t('The forward contract {gained, select, true {added} other {cost you}} {amount}.', {
        gained: contract > 0,
        amount: inDollars(Math.abs(contract)),
      }),
  );
}

export function resultSentence({
  round,
  profit,
  benchmark,
  auction,
  values,
  rivalsOutput,
  price,
}: OwnResult): string {
  return sentences(
    t('Round {round}: you {lost, select, true {lost} other {earned}} {amount}.', {
      round,
      lost: profit < -VISIBLE,
      amount: inDollars(Math.abs(profit)),
    }),
    auction
      ? t('Had everyone offered at cost, your profit would have been {benchmark}.', {
          benchmark: inDollars(benchmark),
        })
      : t('You made {own} MWh and the rest of your group {others}, so the price was {price}.', {
          own: formatNumber(values[0]),
          others: formatNumber(rivalsOutput),
          price: inPrice(price),
        }),
  );
}

/** What else bore on the result. */
export function causesSentence(
  { by, auction, values, rivalsOutput = 0 }: OwnResult,
  briefing: Briefing,
): string {
  const margin =
    briefing.kind === 'cournot'
      ? briefing.intercept - briefing.cost - briefing.slope * (2 * values[0] + rivalsOutput)
      : null;
  return sentences(
    by === 'repeat' && t('No move came from you, so your last one was repeated.'),
    by === 'opening' &&
      (auction
        ? t('No move came from you, so your plants were offered at cost.')
        : t('No move came from you, so you made the Nash output.')),
    auction?.pivotal && t('You were pivotal: the load could not be met without you.'),
    margin !== null &&
      (Math.abs(margin) < VISIBLE
        ? t('No other output would have earned more.')
        : t(
            'At that output, your profit was {rising, select, true {rising} other {falling}} by {amount} for each extra MWh.',
            {
              rising: margin > 0,
              amount: inDollars(Math.abs(margin)),
            },
          )),
  );
}

export function endSentence({ standing, speed }: StudentView): string {
  return sentences(
    standing
      ? t(
          'The game is over. You came {rank, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} of {count}.',
          {
            rank: standing.rank,
            count: standing.of,
          },
        )
      : t('The game is over. Stay on this page for the next one.'),
    speed &&
      t('Your adjustment speed was {speed} ± {margin}.', {
        speed: formatNumber(speed.speed, 4),
        margin: formatNumber(speed.margin, 4),
      }),
  );
}
