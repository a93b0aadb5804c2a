import { sum } from 'd3-array';
import { expect, test } from 'vitest';
import { firstGameOn } from '../../../src/engine/dynamics/first-game';
import { MAX_GAME_BUSES } from '../../../src/engine/dynamics/market';
import { threeBus } from '../../../src/examples/systems/small-systems';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { readCase } from '../../../src/formats/matpower/read-case';
import { runHere } from '../../../src/studies/run-here';
import { sharedBytes, sharedFiles } from '../../support/shared-data';

const realGrids = sharedFiles('cases')
  .map((name) => ({ id: name, network: readCase({ name, bytes: sharedBytes(`cases/${name}`) }).network }))
  .filter(({ network }) => network.buses.length <= MAX_GAME_BUSES);

test.each([...builtInSystems, ...realGrids])(
  'the game on $id opens stable, and its sweep runs through a doubling to collapse',
  async ({ network }) => {
    const { topSpeeds, loadShare, ...game } = firstGameOn(network);
    const { nash, period } = await runHere('orbit', { ...game, spectrumRounds: 500 });
    expect([period, nash.fullLines]).toEqual([1, []]);
    expect(nash.outputs.every((output) => output > 0)).toBe(true);
    game.firms.forEach(({ start }, firm) => expect(nash.outputs[firm] / start).toBeCloseTo(1, 1));
    const loadMw =
      sum(network.buses, (bus) => Math.max(0, bus.loadMw)) + sum(network.demands, ({ maxMw }) => maxMw);
    expect(sum(nash.consumption) / (loadShare * loadMw)).toBeCloseTo(1, 1);

    const sweep = { parameter: 'firms.1.speed', from: 0, to: topSpeeds[1] };
    const { fates, exponents } = await runHere('bifurcation', {
      ...game,
      sweep,
      columns: 40,
      findDoublings: false,
    });
    expect([fates[5], fates.includes(2), exponents.at(-1)]).toEqual([1, true, NaN]);
  },
);

test('a grid that is cut in two is refused with the reason', async () => {
  const branches = threeBus.network.branches.map((line) => ({
    ...line,
    inService: line.from !== 1 && line.to !== 1,
  }));
  const play = async () => runHere('orbit', firstGameOn({ ...threeBus.network, branches }));
  await expect(play()).rejects.toThrow(/one connected grid/);
});
