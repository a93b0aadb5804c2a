import { balancingMarket } from '../../src/engine/bidding/balancing';
import { bilateralMarket } from '../../src/engine/bidding/bilateral';
import { playTrial } from '../../src/engine/bidding/game';
import { openOperator } from '../../src/engine/bidding/operators';
import { balancingBidders, participantsOf } from '../../src/engine/bidding/participants';
import { tradingDay } from '../../src/examples/bidding.examples';
import { withLineLimit } from '../../src/engine/bidding/changes';
import { balancingInput } from '../../src/studies/bidding/inputs';
import { runHere } from '../../src/studies/run-here';
import { medianMs, report } from './measure';

const day = balancingInput.parse(tradingDay);

/** The baseline: the same market, cleared in full for every chromosome. */
const plainly = (market) => ({
  ...market,
  profitsAt: ({ prices, lottery }, bidder, candidates) =>
    candidates.map((price) => market.clear({ prices: prices.with(bidder, price), lottery }).profits[bidder]),
});

const playOut = (market, rules, trial) => [...playTrial(market, rules, trial)];

async function plainBalancingTrial(input) {
  const participants = participantsOf(input.balancing);
  const { operator, close } = await openOperator(input.balancing, participants);
  playOut(
    plainly(balancingMarket(participants, balancingBidders(input.balancing, participants), operator)),
    input,
    0,
  );
  close();
}

report('One bilateral trial', await medianMs(() => runHere('bilateral', day)), 'ms', { atMost: 30 });
report(
  '  baseline: a full clearing for every chromosome',
  await medianMs(() => playOut(plainly(bilateralMarket(day.bilateral)), day, 0)),
  'ms',
);

const tight = withLineLimit(day, 45);
for (const [clearing, atMost, runs] of [
  ['dc', 500, 5],
  ['linearised', 5000, 3],
]) {
  const input = { ...tight, balancing: { ...tight.balancing, clearing } };
  const label = `One nine-bus ${clearing} balancing trial, line 4–9 at 45 MW`;
  report(label, await medianMs(() => runHere('balancing', input), { runs, warmUps: 1 }), 'ms', { atMost });
  report(
    '  baseline: a clearing for every chromosome',
    await medianMs(() => plainBalancingTrial(input), { runs: 1, warmUps: 0 }),
    'ms',
  );
}
