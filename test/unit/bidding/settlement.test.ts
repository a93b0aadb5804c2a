import { sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { settleImbalances } from '../../../src/engine/bidding/accounts';
import { imbalanceCash, systemPrice } from '../../../src/engine/bidding/imbalance-prices';
import { meritOrder } from '../../../src/engine/bidding/merit-order';
import { settlementInput } from '../../../src/studies/bidding/inputs';
import { runHere } from '../../../src/studies/run-here';
import { day, withBalancing } from './support';

describe('the merit order', () => {
  const offer = ([upMw, offerPrice]) => ({ upMw, offerPrice, downMw: 0, bidPrice: 0 });
  const bid = ([downMw, bidPrice]) => ({ upMw: 0, offerPrice: 99, downMw, bidPrice });

  test('takes 10 and 5 for a shortage of 15', () => {
    expect(
      meritOrder(
        [
          [2.5, 12],
          [10, 10.5],
          [2.5, 11.5],
          [10, 10],
        ].map(offer),
        15,
      ),
    ).toEqual([0, 5, 0, 10]);
  });

  test('takes 10 and 2 for a surplus of 12', () => {
    expect(
      meritOrder(
        [
          [10, 9.5],
          [10, 8.5],
          [5, 8],
        ].map(bid),
        -12,
      ),
    ).toEqual([-10, -2, 0]);
  });

  test("trades a bid that is above another's offer", () => {
    expect(meritOrder([offer([10, 8]), bid([4, 9])], 1)).toEqual([5, -4]);
  });
});

describe('the system prices', () => {
  const contract = (fields) => ({ name: '', side: 'buy', ...fields });
  const fees = [
    [20, 20],
    [30, 15],
    [10, 5],
  ].map(([feePerHour, heldMw]) => contract({ feePerHour, heldMw }));
  const energy = [
    contract({ energyMwh: 250, price: 20 }),
    contract({ energyMwh: 100, price: 18, feePerHour: 500, heldMw: 200 }),
  ];
  function pricesWith(operatorContracts) {
    const rules = settlementInput.parse({ lossMultiplier: 1.02, operatorContracts });
    return {
      buy: systemPrice('buy', [{ volumeMwh: 10_000, price: 22 }], rules),
      sell: systemPrice('sell', [{ volumeMwh: 8000, price: 20 }], rules),
    };
  }

  test.each([
    ['no contracts', [], 22, 0, 0, 0],
    ['reserve fees', fees, 23.5, 0, 0, 1.5],
    ['fees and forward energy', [...fees, ...energy], 24.248, 6800, 350, 2.333],
  ])('with %s', (_, contracts, price, costAdjustment, volumeAdjustmentMwh, priceAdjustment) => {
    const { buy, sell } = pricesWith(contracts);
    expect(buy).toMatchObject({
      price: expect.closeTo(price, 3),
      costAdjustment,
      volumeAdjustmentMwh,
      priceAdjustment: expect.closeTo(priceAdjustment, 3),
    });
    expect(sell.price).toBeCloseTo(20, 9);
  });

  test("the operator's sales adjust the sell price alone", () => {
    const { buy, sell } = pricesWith([
      contract({ side: 'sell', energyMwh: 1840, price: 10, feePerHour: 5, heldMw: 10 }),
    ]);
    expect([buy.price, sell.price]).toEqual([
      expect.closeTo(22),
      expect.closeTo((163_200 + 18_400) / 10_000 + 0.5),
    ]);
  });

  test('the short pay the buy price and the long get the sell price; with nothing accepted there is none', () => {
    const prices = pricesWith([]);
    expect([-2, 0, 3].map((mwh) => imbalanceCash(mwh, prices))).toEqual([
      expect.closeTo(-44),
      0,
      expect.closeTo(60),
    ]);
    const buy = systemPrice('buy', [], settlementInput.parse({ operatorContracts: energy }));
    expect(buy.price).toBeNull();
    expect(imbalanceCash(-2, { ...prices, buy })).toBeNull();
  });
});

test('a round worked by hand: paid as bid, less the change in cost, and charged to whoever is short', async () => {
  const generators = [12, 10, 15].map((price, at) => ({
    contractMw: 80,
    shortfallMw: at === 2 ? 10 : 0,
    offer: { strategy: 'fixed', price },
  }));
  const { setup, rounds } = await runHere('balancing', withBalancing({ generators }, { rounds: 1 }));
  const { prices, accounts } = settleImbalances(setup, rounds[0], day.settlement);
  expect([prices.buy.price, prices.sell.price]).toEqual([10, null]);
  const extraCost = 0.00482 * (150 ** 2 - 80 ** 2) + 7.97 * 70;
  expect(accounts[1]).toMatchObject({
    acceptedMwh: 70,
    injectionMw: 150,
    payment: 700,
    profit: expect.closeTo(700 - extraCost, 9),
  });
  expect(accounts.map(({ imbalanceCash }) => imbalanceCash)).toEqual([0, 0, -100, -200, -200, -200]);
  expect(sum(accounts, ({ payment, imbalanceCash }) => payment + imbalanceCash)).toBe(0);
});
