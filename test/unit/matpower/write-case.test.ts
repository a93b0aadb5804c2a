import { expect, test } from 'vitest';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { readCase } from '../../../src/formats/matpower/read-case';
import { writeCase } from '../../../src/formats/matpower/write-case';
import { sharedBytes, sharedFiles } from '../../support/shared-data';
import { readText, SAMPLE } from './sample';

const roundTrip = (network) => readText(writeCase(network)).network;
const sample = readText(SAMPLE).network;

test.each([sample, ...builtInSystems.map(({ network }) => network)])(
  '$name comes back as it was',
  (network) => {
    expect(roundTrip(network)).toEqual(network);
  },
);

test.for(sharedFiles('cases'))('%s comes back as it was', (name) => {
  const { network } = readCase({ name, bytes: sharedBytes(`cases/${name}`) });
  expect(JSON.stringify(roundTrip(network))).toBe(JSON.stringify(network));
});

test('names stay text', () => {
  const name = "'};\nmpc.baseMVA = 1; % ...";
  const back = roundTrip({ ...sample, name, buses: sample.buses.map((bus) => ({ ...bus, name })) });
  expect(back.baseMva).toBe(100);
  expect([back.name, back.buses[0].name]).toEqual([name.replace('\n', ' '), name.replace('\n', ' ')]);
});

test('a limit of zero does not come back as no limit, and a load with a minimum stays a load', () => {
  const demands = [{ ...sample.demands[0], minMw: 5 }];
  const back = roundTrip({ ...sample, demands, branches: [{ ...sample.branches[0], limitMw: 0 }] });
  expect(back.branches[0].limitMw).toBeCloseTo(0, 8);
  expect(back.branches[0].limitMw).not.toBeNull();
  expect(back.demands).toEqual(demands);
});
