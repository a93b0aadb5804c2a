import { describe, expect, test } from 'vitest';
import { commandLine } from '../../support/command-line';
import { hasSharedData, sharedBytes, sharedPath } from '../../support/shared-data';
import { answer, open, RING, ring } from './support';

const prices = ({ buses }) => buses.map(({ price }) => Math.round(price * 1e3) / 1e3);

// The figures are MATPOWER's, or worked by hand.
describe.skipIf(!hasSharedData)('on the command line', () => {
  test.each([
    ['unusual-cases/cubic_cost.m', { ac: 4930.7, loss: 1.22224 }],
    ['unusual-cases/cubic_cost_unit_off.m', { dc: 4800, loss: 1.22224 }],
    ['unusual-cases/dc_link_beside_line.m', { dc: 3600, prices: [20, 50, 80] }],
    ['unusual-cases/dc_link_feeds_island.m', { dc: 5400, prices: [20, 50, 80, 20] }],
    ['unusual-cases/enormous_reactance.m', { dc: 200, prices: [20, 20] }],
    ['unusual-cases/if_block.m', { dc: 4800, loss: 1.22224 }],
    ['unusual-cases/load_with_own_q.m', { loss: 2.12233, lowest: 0.9751 }],
    ['unusual-cases/one_cell_edit.m', { dc: 3900, prices: [20, 50, 80] }],
    ['unusual-cases/pmin_minus_inf.m', { dc: 4800, ac: 4797.02, loss: 1.22224 }],
    ['unusual-cases/solved_version_one.m', { dc: 4800, prices: [20, 50, 80], ac: 4797.02, loss: 1.22224 }],
    ['unusual-cases/solved_version_one_dc.m', { dc: 7500, prices: [50, 50, 50], ac: 7566.56 }],
    ['unusual-cases/struct_first.m', { dc: 4800 }],
    ['unusual-cases/two_references.m', { dc: 4800, warns: /Buses 1 and 2 .* Only bus 1/ }],
    ['unusual-cases/vmax_inf.m', { dc: 4800, ac: 4796.95, loss: 1.22224 }],
    // From a separate power flow in SciPy. The test below accounts for MATPOWER's figure.
    ['psse/case5.raw', { loss: 7.46706, lowest: 1.06414 }],
    ['psse/case14.raw', { loss: 13.39328, lowest: 1.01 }],
    ['psse/three_winding_test.raw', { loss: 0.00379, lowest: 0.998805 }],
  ])('%s', async (path, right) => {
    const run = async (study, ...more) =>
      (await commandLine(study, sharedPath(path), '--json', ...more)).json();
    if (right.dc) {
      const dc = await run('opf');
      expect(dc.objective).toBeCloseTo(right.dc, 5);
      if (right.prices) expect(prices(dc)).toEqual(right.prices);
      if (right.warns) expect(dc.warnings.join()).toMatch(right.warns);
    }
    if (right.ac) expect((await run('opf', '--set', 'model=ac')).objective).toBeCloseTo(right.ac, 2);
    if (!right.loss) return;
    const flow = await run('power-flow');
    expect(flow.losses).toBeCloseTo(right.loss, 5);
    if (right.lowest) expect(Math.min(...flow.buses.map(({ vm }) => vm ?? 2))).toBeCloseTo(right.lowest, 4);
  });

  test("MATPOWER's 7.75436 MW for case5.raw comes of taking a transformer's status of 2 for a factor", async () => {
    const { network, warnings } = await open({ 'case5.raw': sharedBytes('psse/case5.raw') });
    expect(warnings.join()).toContain('status other than 0 or 1');
    const odd = network.branches.at(-1);
    const { losses, lines } = await answer('power-flow', {
      network: { ...network, branches: [...network.branches, odd] },
    });
    // Its power flow doubles the admittance, and its sum of losses doubles the voltage drop, so one copy counts four times.
    expect(losses + 2 * lines.at(-1).loss).toBeCloseTo(7.75436, 5);
  });
});

describe('what people write by hand', () => {
  const raised = ring().branches.with(1, { ...ring().branches[1], limitMw: 90 });

  test.each([
    'mpc.branch(2, 6) = 90;',
    'mpc.branch(end - 1, RATE_A) = mpc.branch(2, 6) + 10;',
    'mpc.branch(2, :) = [1 3 0.01 0.1 0 90 0 0 0 0 1 -360 360];',
    'mpc.branch(2, 6) += 10;',
    'mpc.branch(mpc.branch(:, F_BUS) == 1 & mpc.branch(:, T_BUS) == 3, RATE_A) = 90;',
    'k = find(mpc.branch(:, RATE_A) > 0); mpc.branch(k, 6) = 90;',
    'mpc.branch(:, 6) = [0 90 0];',
    'r = zeros(size(mpc.branch, 1), 1); r(2) = 90; mpc.branch(:, 6) = r;',
    'r = [0 80]; r(end) = 90; r(end + 1) = 0; mpc.branch(1:end, 6) = r(:);',
    'mpc.branch = [mpc.branch(:, 1:5), [0; 90; 0], repmat([0 0 0 0 1], 3, 1), ones(3, 1) * [-360 360]];',
    'mpc.branch(end + 1, :) = mpc.branch(3, :); mpc.branch(3, :) = []; mpc.branch(2:2:3, 6) = 90;',
    'on = true; if on, mpc.branch(2, 6) = 90; else, mpc.branch(2, 6) = 1; end',
    "n = 2; if n == 1\n x = nothing(1, 'end');\n if 1, end\nelseif n > 1 && ~false\n mpc.branch(2, 6) = 90;\nelse\n for k = 1:2, end\nend",
    'mpc.branch(2, 6) = 90; if 1, return; end\nmpc.branch(2, 6) = 1;',
    "clc; close all; format long\nfprintf('%d, done\\n', 1); disp('x'); old = mpc; mpc = struct(); mpc = old; clear old\nmpc.branch(2, 6) = 90;",
    'for k = 1:size(mpc.branch, 1)\n if mpc.branch(k, 6) > 0\n for j = [4 6], mpc.branch(k, 6) += j; end\n end\nend\nfor k = 1:0, x = nothing; end',
    "s = 'b'; switch s\n case 'a', x = 1;\n case {'c', 'b'}, x = 90;\n case 'b', x = 2;\n otherwise, x = 3;\nend\nmpc.branch(2, 6) = x;",
    "if isempty('') && strcmpi('a', 'A'), mpc.branch(ismember(1:3, [2 7]), 6) = round(acosd(0)) + mod(-4, 2); end",
    'mpc.branch = horzcat(mpc.branch(:, 1:5), vertcat(0, mean([80 100]), 0), mpc.branch(:, 7:end));',
    '[rows, ~] = size(mpc.branch); mpc.branch(rows - 1, 6) = max(mpc.branch(:, 6)) * 9 / 8;',
  ])('%s', (statements) => expect(ring(statements)).toEqual({ ...ring(), branches: raised }));

  test('a unit is appended with its cost and its name', () => {
    const { generators } =
      ring(`mpc.gen = [mpc.gen; 3 0 0 9 -9 1 100 1 25 0]; mpc.gencost(end + 1, :) = [2 0 0 2 70 0];
      mpc.gen_name = {'a'; 'b'}; mpc.gen_name{end + 1} = 'c';`);
    expect(generators[2]).toMatchObject({ bus: 3, maxMw: 25, name: 'c', offer: { linear: 70 } });
  });

  test.each([
    ['a script', RING.replace(/^function.*/, 'clear all; clc')],
    ['a script of bare tables', RING.replace(/^function.*/, '').replaceAll('mpc.', '')],
    [
      'fields given to struct',
      RING.replace(/mpc.version.*\n.*/, "mpc = struct('version', '2', ...\n 'baseMVA', 100);"),
    ],
  ])('%s', async (_, text) => expect((await open({ 'ring.m': text })).network).toEqual(ring()));

  test('a script that goes on to solve gives the case that it first solves', async () => {
    const { network, warnings } = await open({
      'ring.m': `${RING.replace(/^function.*/, "addpath('C:\\matpower');")}mine = mpc; mine.branch(2, 6) = 90;
        opt = mpoption('verbose', 0); [r, ok] = rundcopf(mine, opt);
        mine.branch(2, 6) = 1; plot(r.bus(:, 14))`,
    });
    expect(network.branches).toEqual(raised);
    expect(warnings).toEqual([expect.stringContaining('before line 23')]);
  });

  test('an editor has added .txt', async () =>
    expect((await open({ 'ring.m.txt': RING })).network).toEqual(ring()));
});

describe('faults of reading', () => {
  const solved = RING.replaceAll('-360 360', '10 5 -10 -5');

  test.each([
    ['stated', solved.replace("'2'", "'1'")],
    ['not stated', solved.replace("mpc.version = '2';", '')],
    [
      'with multipliers',
      `${solved.replace("'2'", '1')}mpc.gen(:, 11:14) = [0 30 0 0; 1 2 3 4]; mpc.branch(:, 17) = 90;`,
    ],
  ])('the results in a version 1 case, %s, are no limits', async (_, text) => {
    const { network, warnings } = await open({ 'ring.m': text });
    expect(network).toEqual(ring());
    expect(warnings.join()).toContain('version 1');
  });

  test("a flexible load's own Mvar count as a fixed load's would, at any scale", async () => {
    const own = ring('mpc.gen(3, :) = [3 -40 -20 0 -4 1 100 1 0 -40]; mpc.gencost(3, :) = [2 0 0 2 100 0];');
    const fixed = ring('mpc.bus(3, [PD QD]) = [190 50];');
    for (const loadScale of [1, 0.5]) {
      const [one, other] = await Promise.all(
        [own, fixed].map((network) => answer('power-flow', { network, loadScale })),
      );
      expect(one.losses).toBeCloseTo(other.losses, 8);
    }
  });

  test('each island may have a reference, but two on one are reported', async () => {
    const second = (type) =>
      open({
        'ring.m': `${RING}mpc.bus(4, :) = [4 3 0 0 0 0 1 1 0 220 1 1.1 0.9]; mpc.bus(3, 2) = ${type};`,
      });
    expect((await second(1)).warnings).toEqual([]);
    expect((await second(3)).warnings).toEqual([expect.stringMatching(/Buses 1 and 3 .* Only bus 1/)]);
  });

  test.each([1e7, 2e9, 1e14])('reactances of %d carry power, in inverse proportion', async (x) => {
    const network = ring(
      `mpc.gen(2, GEN_STATUS) = 0; mpc.branch(:, RATE_A) = 0; mpc.branch(1:2, BR_X) = [${x} ${2 * x}];`,
    );
    const { objective, lines } = await answer('opf', { network });
    expect(objective).toBeCloseTo(3000, 5);
    expect(lines.map(({ flow }) => Math.round(flow * 1e3) / 1e3)).toEqual([100, 50, 100]);
  });

  test.each(['dc', 'linearised', 'ac'])(
    'infinite limits bind no more than wide ones, in %s',
    async (model) => {
      const limits = (size) =>
        ring(`mpc.gen(1, PMIN) = -${size}; mpc.gen(2, PMAX) = ${size}; mpc.bus(3, VMIN) = -${size};`);
      const [endless, wide] = await Promise.all(
        ['Inf', 400].map((size) => answer('opf', { network: limits(size), model })),
      );
      expect(endless.objective).toBeCloseTo(wide.objective, 2);
    },
  );

  test.each(['dc', 'linearised', 'ac'])('at a cubic cost, the price is its slope, in %s', async (model) => {
    const network = ring(
      'mpc.branch(2, 6) = 0; mpc.gencost = [2 0 0 4 0.002 0 20 0; 2 0 0 4 0.001 0.01 30 0];',
    );
    const {
      generators: [{ mw: one }, { mw: other }],
      buses,
      objective,
    } = await answer('opf', { network, model });
    expect(buses[0].price).toBeCloseTo(20 + 0.006 * one ** 2, 1);
    expect(buses[1].price).toBeCloseTo(30 + 0.02 * other + 0.003 * other ** 2, 1);
    expect(objective).toBeCloseTo(
      20 * one + 0.002 * one ** 3 + 30 * other + 0.01 * other ** 2 + 0.001 * other ** 3,
      2,
    );
  });

  test('a cubic whose price falls is refused by a dispatch alone', async () => {
    const network = ring('mpc.gencost = [2 0 0 4 -0.001 0.1 20 0; 2 0 0 2 50 0 0 0];');
    expect((await answer('power-flow', { network })).losses).toBeCloseTo(1.22224, 5);
    await expect(answer('opf', { network })).rejects.toThrow(/G1 .* price falls/);
  });
});
