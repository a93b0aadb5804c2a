// SEED picks other tables.
import { fuzzPriceTables } from '../support/price-fuzz';
import { report } from './measure';

const { read, refused, slowestMs } = await fuzzPriceTables({
  seed: Number(process.env.SEED ?? 1),
  count: 4000,
});
report(`Slowest of 4,000 damaged tables (${read} read, ${refused} refused)`, slowestMs, 'ms', {
  atMost: 5000,
});
