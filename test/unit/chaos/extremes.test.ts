import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onBuses } from '../../../src/engine/dynamics/network-market';
import { marketSchema } from '../../../src/studies/chaos/inputs';
import { usualChoices } from '../../../src/studies/chaos/usual-choices';
import { loadStudy } from '../../../src/studies/registry';
import { runHere } from '../../../src/studies/run-here';

const firm = fc.record({
  speed: fc.constantFrom(0, 0.001, 0.03, 0.05, 0.18, 10),
  cost: fc.constantFrom(0, 20, 30, 60, 90, 1e4),
  rule: fc.constantFrom('gradient', 'best-reply'),
  weight: fc.constantFrom(0, 0.5, 1, 2),
  costCurvature: fc.constantFrom(0, 0, 0.05, 1e3),
  area: fc.constantFrom(1, 2),
  start: fc.constantFrom(0, 20, 66, 1e6),
});
const markets = fc
  .tuple(
    fc.record({
      firms: fc.array(firm, { minLength: 2, maxLength: 4 }),
      demandCurve: fc.constantFrom('linear', 'isoelastic'),
      spending: fc.constantFrom(1000, 1e-3, 1e9),
      demandIntercept: fc.constantFrom(60, 60, 0, 1e4),
      demandSlope: fc.constantFrom(0.5, 0.5, 1e-4, 1e3),
      lineLimit: fc.constantFrom(null, null, null, 0, 10, 1e6),
      feedback: fc.constantFrom(0, 0, -2, 0.5, 1, 2),
      startRule: fc.constantFrom('near-nash', 'chosen', 'continue'),
      holdOutputs: fc.boolean(),
      minOutput: fc.constantFrom(0, 1, 200),
    }),
    fc.constantFrom(false, false, true),
  )
  .map(([fields, asNetwork]) => {
    const plain = { demandCurve: 'linear', firms: fields.firms.map((one) => ({ ...one, rule: 'gradient' })) };
    const hasLines = asNetwork || fields.lineLimit !== null;
    const market = marketSchema.parse({ ...fields, ...(hasLines && plain) });
    return asNetwork ? { ...market, ...onBuses(market) } : market;
  });

const SMALL = { columns: 4, rows: 4 };

test.each([
  ['orbit', { spectrumRounds: 500 }],
  ['bifurcation', SMALL],
  ['stability-map', { ...SMALL, findBoundary: false }],
  ['basins', SMALL],
  ['drift', {}],
  ['chaos-cost', { columns: 4, samples: 100 }],
])('%s reports no NaN on extreme markets', async (name, detail) => {
  const study = await loadStudy(name);
  await fc.assert(
    fc.asyncProperty(markets, async (market) => {
      const input = study.input.parse({ ...market, ...usualChoices(market), ...detail });
      const text = JSON.stringify(study.report(await runHere(name, input), input), (_, value) =>
        typeof value === 'number' && !Number.isFinite(value) ? String(value) : value,
      );
      expect(text).not.toMatch(/NaN|Infinity|undefined/);
    }),
    { seed: 5, numRuns: 60 },
  );
});
