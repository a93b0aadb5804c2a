import { expect, test } from 'vitest';
import { fuzzPriceTables } from '../../support/price-fuzz';

// `npm run bench price-fuzz` runs many more, and times the slowest.
test('damaged tables are read into a series that can be stored, or refused with a cause', async () => {
  const { read, refused } = await fuzzPriceTables({ seed: 1, count: 400 });
  expect(Math.min(read, refused)).toBeGreaterThan(40);
});
