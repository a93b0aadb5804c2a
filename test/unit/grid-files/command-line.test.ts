import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { toCsv } from '../../../src/formats/csv';
import { gridTables } from '../../../src/formats/grid-tables/write-tables';
import { GENERATOR_FIELDS } from '../../../src/labs/network/editing/fields';
import { tableOf } from '../../../src/ui/table/columns';
import { commandLine } from '../../support/command-line';
import { answer, EVERYTHING, open, RING, ring, RING_CSV, RING_PY } from './support';

const folder = mkdtempSync(join(tmpdir(), 'grid-files-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const LINKED = `${RING}mpc.dcline = [1 3 1 20 20 0 0 1.02 1 0 20 -50 50 -50 50 0 0];`;

test('tables and a PYPOWER case are dispatched', async () => {
  for (const paths of [
    Object.entries(RING_CSV).map(([name, text]) => saved(name, text)),
    [saved('ring.py', RING_PY)],
  ])
    expect((await commandLine('opf', ...paths, '--json')).json().objective).toBeCloseTo(4800, 6);
});

test.each(['new.xlsx', 'new.zip', 'new.m'])('convert writes %s, and never over a file', async (name) => {
  const [source, out] = [saved('linked.m', LINKED), join(folder, name)];
  expect((await commandLine('convert', source, '--out', out)).status).toBe(0);
  expect((await commandLine('opf', out, '--json')).json().objective).toBeCloseTo(3600, 6);
  const before = readFileSync(out);
  expect(await commandLine('convert', 'pjm5', '--out', out)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('exists already'),
  });
  expect(readFileSync(out)).toEqual(before);
});

test('no table of a grid is taken for a price series', async () => {
  const { network } = await open({ 'all.m': EVERYTHING });
  const results = {
    columns: ['Bus', 'Name', 'Output (MW)'],
    rows: [
      [1, 'a', 90],
      [2, 'b', 60],
    ],
  };
  for (const table of [...gridTables(network), tableOf(GENERATOR_FIELDS, ring().generators), results]) {
    const { status, stderr } = await commandLine('series', saved('export.csv', toCsv(table)));
    expect([status, stderr]).toEqual([2, expect.stringContaining('not a price series')]);
  }
});

test.each([
  'Time,Bus,Load,Price\n2024-01-01 00:00,1,5,20\n2024-01-01 01:00,1,6,22\n',
  'From,To,Price\n2024-01-01 00:00,2024-01-01 01:00,20\n2024-01-01 01:00,2024-01-01 02:00,22\n',
  'Datum,Node,Load,Price\n2024-01-01 00:00,1,5,20\n2024-01-01 01:00,1,6,22\n',
])('a series with headings like those of a grid is still a series: %#', async (text) => {
  expect(
    (await commandLine('series', saved('node prices.csv', text), '--set', 'column=Price', '--json')).json()
      .mean,
  ).toBe(21);
});

test('a study either models a DC link or says that it does not', async () => {
  const path = saved('linked.m', LINKED);
  const [linked, plain] = await Promise.all(
    [path, saved('ring.m', RING)].map((one) => commandLine('day', one, '--json')),
  );
  expect(linked.json().cost).toBeLessThan(plain.json().cost - 1200);
  const zones = await commandLine('zones', path, '--set', 'lines=1-3');
  expect(zones).toMatchObject({ status: 0, stderr: expect.stringContaining('DC link 1–3 is left out') });
  await expect(answer('redispatch', await open({ 'linked.m': LINKED }))).rejects.toThrow(
    /links-not-modelled/,
  );
});
