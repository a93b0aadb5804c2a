// The chaos test's confusion table. SEED picks another panel.
import { KINDS, LENGTHS, seriesOf, testForChaos, UNTUNED_KINDS } from '../support/series-panel';
import { report } from './measure';

const seed = Number(process.env.SEED ?? 13);
const VERDICTS = ['consistent-with-chaos', 'periodic', 'nonlinear', 'no-evidence'];
const EXPECTED = { random: 'no-evidence', periodic: 'periodic', chaotic: 'consistent-with-chaos' };

/** The surrogates take most of the time, and can only matter where neighbours predict better than a linear rule. */
function verdictOn(values) {
  const { verdict, surrogates } = testForChaos(values, 0);
  return verdict === 'periodic' || surrogates.original > surrogates.linear
    ? verdict
    : testForChaos(values).verdict;
}

for (const [title, panel] of Object.entries({
  'Kinds that set the thresholds': KINDS,
  'Other kinds': UNTUNED_KINDS,
})) {
  console.log(title);
  const table = {};
  for (const [nature, kinds] of Object.entries(panel)) {
    table[nature] = Object.fromEntries(VERDICTS.map((verdict) => [verdict, 0]));
    for (const [kind, make] of Object.entries(kinds))
      for (const length of LENGTHS) {
        const verdict = verdictOn(seriesOf(make, length, seed));
        table[nature][verdict]++;
        if (verdict !== (EXPECTED[nature] ?? verdict)) console.log(`  ${kind}, ${length} values: ${verdict}`);
      }
  }
  console.table(table);

  const { chaotic, ...others } = table;
  const falseChaos = Object.values(others).reduce((sum, row) => sum + row['consistent-with-chaos'], 0);
  const found = chaotic['consistent-with-chaos'] / (Object.keys(panel.chaotic).length * LENGTHS.length);
  report('Called chaotic, and not', falseChaos, '', { atMost: 0 });
  report('Random, and called periodic', table.random.periodic, '', { atMost: 0 });
  report('Chaotic, and found', 100 * found, '%', { atLeast: 80 });
}
