import { tradingDay } from '../../../src/examples/bidding.examples';
import { balancingInput } from '../../../src/studies/bidding/inputs';

export const day = balancingInput.parse(tradingDay);

export const withBalancing = (fields, rest = {}) => ({
  ...day,
  ...rest,
  balancing: { ...day.balancing, ...fields },
});

export const inOrder = (prices) => ({ prices, lottery: prices.map((_, at) => at) });

export const PROPERTY = { seed: 7, numRuns: 100 };
