import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FailureError } from '../../../src/engine/failure';
import { toCsv } from '../../../src/formats/csv';
import { gridTables, writeGridWorkbook } from '../../../src/formats/grid-tables/write-tables';
import { networkSchema } from '../../../src/formats/network-schema';
import { explain } from '../../../src/text/explain';
import { answer, EVERYTHING, open, RING_PY, ringRaw } from './support';

const RUNS = Number(process.env.FUZZ_RUNS ?? 400);
const PIECES = [
  '',
  '',
  '0',
  '-',
  '9',
  '1e308',
  '1e-300',
  '1e14',
  'Inf',
  'NaN',
  'end',
  'if ',
  'Q',
  '...',
  ...';,[]{}()\'"%#:=./*@ \n\0é',
];

const { network } = await open({ 'all.m': EVERYTHING });
const parts = unzipSync(writeGridWorkbook(network));
const SHEET = 'xl/worksheets/sheet3.xml';
const transformer = [
  "2,3,1,'1',2,3,2,100,0.01,2,'T',1",
  '90, 0.3, 100, 90, 0.5, 100, 90, 0.4, 100, 1, 0',
  '220,220',
  '220',
  '220',
];
const devices = {
  transformer,
  dc: ["'DC',1,8,-50,100", '1,2', '3,2'],
  vsc: ["'V',1,0", '3,2,1,20', '2,1,1,100'],
};

test.each([
  [
    'case.m',
    `${EVERYTHING}k = 2; if k > 1, mpc.bus(end, 3) = sum(ones(1, k)); else mpc.gen(k, :) = []; end\nx = repmat(1:k, 2, 1)';\nfor j = x, switch j(1), case 1, k = mod(k, 2); otherwise, k = vertcat(k, j); end, end\nrunpf(mpc)`,
  ],
  [
    'case.py',
    RING_PY.replace(
      '    return',
      '    ppc["bus"][1:, [2, 3]] *= np.ones((2, 2))\n    g = ppc["gen"].copy(); g = np.delete(np.c_[g, np.tile([0], (len(g), 2))], 0, 0); g = np.hstack((g, g))\n    return',
    ),
  ],
  ['case.raw', ringRaw(33, devices)],
  ['later.raw', ringRaw(35, devices)],
  ['grid.csv', gridTables(network).map(toCsv).join('')],
  [
    'grid.xlsx',
    strFromU8(parts[SHEET]),
    (text) => zipSync({ ...parts, [SHEET]: strToU8(text) }, { level: 0 }),
  ],
])(
  'a damaged %s gives a grid or a reason',
  async (name, source, pack = (text) => text) => {
    const outcomes = { opened: 0, refused: 0 };
    const orRefusal = (error) => {
      if (!(error instanceof FailureError)) throw error;
      expect(explain(error.reason)).not.toMatch(/"undefined"|\[object/);
      return null;
    };
    const survives = async (edits, cut, model) => {
      const text = edits.reduce(
        (now, [at, gone, piece]) =>
          now.slice(0, at % now.length) + piece + now.slice((at % now.length) + gone),
        source,
      );
      const read = await open({ [name]: pack(cut === null ? text : text.slice(0, cut % text.length)) }).catch(
        orRefusal,
      );
      outcomes[read ? 'opened' : 'refused']++;
      if (!read) return;
      expect(networkSchema.safeParse(read.network).success).toBe(true);
      if (outcomes.opened % 8 !== 0) return;
      const result = await answer(name.endsWith('raw') ? 'power-flow' : 'opf', {
        network: read.network,
        model,
      }).catch(orRefusal);
      expect(JSON.stringify(result, (_, value) => (Number.isNaN(value) ? '<NaN>' : value))).not.toContain(
        '<NaN>',
      );
    };
    const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(3), fc.constantFrom(...PIECES)), {
      minLength: 1,
      maxLength: 3,
    });
    const cut = fc.oneof({ weight: 9, arbitrary: fc.constant(null) }, fc.noBias(fc.nat()));
    await fc.assert(fc.asyncProperty(edits, cut, fc.constantFrom('dc', 'linearised', 'ac'), survives), {
      seed: 13,
      numRuns: RUNS,
      endOnFailure: true,
    });
    expect(Math.min(outcomes.opened, outcomes.refused)).toBeGreaterThan(RUNS / 50);
  },
  600_000,
);
