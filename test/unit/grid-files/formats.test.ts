import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { toCsv } from '../../../src/formats/csv';
import {
  gridTables,
  writeGridArchive,
  writeGridWorkbook,
} from '../../../src/formats/grid-tables/write-tables';
import { writeCase } from '../../../src/formats/matpower/write-case';
import { readScenarioFile } from '../../../src/formats/scenario-file';
import { BRANCH_FIELDS, BUS_FIELDS, GENERATOR_FIELDS } from '../../../src/labs/network/editing/fields';
import { tableOf } from '../../../src/ui/table/columns';
import { answer, EVERYTHING, fileOf, open, ring, RING_CSV, RING_PY, ringRaw } from './support';

const lossOf = async (files) => (await answer('power-flow', await open(files))).losses;

describe('PYPOWER', () => {
  const after = (statements) => ({
    'ring.py': RING_PY.replace('    return ppc', `    ${statements}\n    return ppc`),
  });

  test('a case is its MATPOWER twin', async () =>
    expect(await open({ 'ring.py': RING_PY })).toEqual({ network: ring(), warnings: [] }));

  test.each([
    ['ppc["branch"][1, 5] = 90', 'mpc.branch(2, 6) = 90;'],
    ['b = ppc["branch"]; b[-2][RATE_A] += 10', 'mpc.branch(2, 6) = 90;'],
    ['ppc["bus"][:, [PD, QD]] *= 2**-1 * 3./3', 'mpc.bus(:, 3:4) = mpc.bus(:, 3:4) / 2;'],
    ['ppc["bus"][1:, 2] = [5, 6]', 'mpc.bus(2:3, 3) = [5 6];'],
    ['ppc["gen"][ppc["gen"][:, 0] == 2, 8] = float("inf")', 'mpc.gen(2, 9) = Inf;'],
    ['ppc["branch"] = np.vstack([ppc["branch"], ppc["branch"][0]])', 'mpc.branch(4, :) = mpc.branch(1, :);'],
    ['ppc["branch"] = np.r_[ppc["branch"], ppc["branch"][:1]]', 'mpc.branch(4, :) = mpc.branch(1, :);'],
    ['ppc["branch"] = np.delete(ppc["branch"], -3, axis=0)', 'mpc.branch(1, :) = [];'],
    ['g = ppc["gen"]; ppc["gen"] = np.hstack((g, np.zeros((g.shape[0], 11)))).astype(float)', ''],
    ['ppc["gen"] = np.c_[ppc["gen"], np.zeros((len(ppc["gen"]), 11))]; ppc["areas"] = None', ''],
    ['b = ppc["bus"].copy(); b[2, 2] = 1; r"A note."', ''],
    ['ppc["gencost"] = np.tile([2, 0, 0, 2, 30, 0], (2, 1))', 'mpc.gencost(:, 5) = 30;'],
    ['x = ppc["bus"][:, 2].copy(); ppc["bus"][2, 2] = 1; ppc["bus"][:, 3] = x', 'mpc.bus(3, 3:4) = [1 150];'],
  ])('%s', async (python, matlab) => expect((await open(after(python))).network).toEqual(ring(matlab)));

  test.each([
    ['os.system("ls")', /Line 26 .*not understood/],
    ['x = __import__("os")', /Line 26 .*"__import__" is unknown/],
    ['for k in range(3): pass', /Line 26 .*a loop/],
    ['x = [0] * 3', /Line 26 uses "\*"/],
    ['x = ppc["bus"][:, 2]; x[0] = 1', /Line 26 .*not understood/],
    ['x = ppc["bus"][:, 2]; ppc["bus"][2, 2] = 1; ppc["bus"][:, 3] = x', /Line 26 .*"x"/],
    ['ppc["gen"][1, 0] = 9', /refers to bus 9/],
  ])('%s is refused', (python, message) => expect(open(after(python))).rejects.toThrow(message));

  test('what follows the case is not read, and that is said', async () => {
    const { warnings } = await open({
      'ring.py': `${RING_PY}\nif __name__ == '__main__':\n    runpf(ring())\n`,
    });
    expect(warnings).toEqual([expect.stringContaining('before line 28')]);
  });
});

describe('PSS/E', () => {
  const withMore = async (version, more) => (await open({ 'ring.raw': ringRaw(version, more) })).network;
  const BUS_4 = ["4,'LOW', 110.0,1"];

  test.each([32, 33, 34, 35])('version %d is its MATPOWER twin', async (version) => {
    const switched = [
      version < 35 ? "3,1,0,1,1.1,0.9,0,100,'',12,1,12" : "3,'1',1,0,1,1.1,0.9,0,0,100,'',12,1,1,12",
    ];
    const twin = ring(
      "mpc.gencost = []; mpc.bus(3, [GS BS]) = [1 17]; mpc.bus_name = {'BUS 1' 'BUS 2' 'BUS 3'};",
    );
    expect(
      await withMore(version, { switched, shunt: ["3 '1' 1 1 5 / spaces part fields too", "3,'2',0,9,9"] }),
    ).toEqual(twin);
  });

  test.each([
    ['1,1', '0.004, 0.1, 100', '1.05', '1.0'],
    ['2,2', '0.002, 0.05, 50', '231, 220', '110, 110'],
    ['3,3', `100000, ${Math.hypot(0.002, 0.05)}, 50`, '1.0, 231', '1.1, 100'],
    ['1,1', '0.001, 0.025', '2.1', '2.0'],
  ])('a transformer in the units %s is the same branch', async (codes, impedance, first, second) => {
    const transformer = [`3,4,0,'1',${codes},1,0,0,2,'T',1`, impedance, first, second];
    const { resistancePu, reactancePu, tap } = (await withMore(33, { bus: BUS_4, transformer })).branches[3];
    [0.004, 0.1, 1.05].forEach((right, at) =>
      expect([resistancePu, reactancePu, tap][at]).toBeCloseTo(right, 12),
    );
  });

  test('version 33 may end settings that it does not have, and give 0 for a nominal ratio', async () => {
    const transformer = ["3,4,0,'1',1,1,1,0,0,2,'T',1", '0, 0.1, 100', '0, 0, 5', '1, 0'];
    const text = ringRaw(33, { bus: BUS_4, transformer });
    for (const head of ['\n0 / END OF SYSTEM-WIDE DATA\n', '\n\n0 / END OF SYSTEM-WIDE DATA\n']) {
      const { network } = await open({ 'ring.raw': text.replace('\n\n', head) });
      expect(network.branches[3]).toMatchObject({ tap: 1, shiftDeg: 5 });
    }
  });

  test('three windings become a star, less the winding that is out', async () => {
    const transformer = [
      "2,3,4,'1',1,1,1,0,0,2,'T',3",
      '0, 0.3, 100, 0, 0.5, 100, 0, 0.4, 100, 1, 0',
      '1',
      '1',
      '1',
    ];
    const { branches } = await withMore(35, { bus: BUS_4, transformer });
    expect(
      branches
        .slice(3)
        .map(({ from, to, reactancePu, inService }) => [from, to, Number(reactancePu.toFixed(9)), inService]),
    ).toEqual([
      [2, 5, 0.1, true],
      [3, 5, 0.2, true],
      [4, 5, 0.3, false],
    ]);
  });

  test('DC lines, switches and distributed generation are read', async () => {
    const { links, branches, buses } = await withMore(35, {
      // 50 MW arrive at 100 kV, so 0.5 kA lose 2 MW in 8 ohms.
      dc: ["'DC',1,8,-50,100", '1,2,90,5', '3,2,90,15'],
      vsc: ["'V',1,0", '3,2,1,20,1.01,300,0,0,60,0,1,30,-30', '2,1,1,100,1.02,200,0,0,70'],
      switch: [`1,2,'@1',0.0001${',0'.repeat(12)},0,1,1,2,'OPEN'`],
      load: ["2,'1',1,1,1,30,10,0,0,0,0,1,1,0,12,4,1"],
    });
    expect(links).toMatchObject([
      { from: 1, to: 3, scheduledMw: 52, lossShare: 2 / 52 },
      {
        from: 2,
        to: 3,
        scheduledMw: 20.5,
        fixedLossMw: 0.5,
        maxMw: 60,
        toConverter: { voltagePu: 1.01, maxMvar: 30 },
      },
    ]);
    expect(branches[3]).toMatchObject({ reactancePu: 1e-4, inService: false });
    expect(buses[1]).toMatchObject({ loadMw: 18, loadMvar: 6 });
  });

  test('fields that are left out have their defaults', async () => {
    const { buses, generators, branches } = await withMore(35, {
      bus: ['4'],
      load: ["4,'1',1,,,40,15"],
      gen: ["4,'1',5"],
      branch: ["3,4,'1',,0.2"],
    });
    expect([buses[3], generators[2], branches[3]]).toMatchObject([
      { kind: 'pq', loadMw: 40, loadMvar: 15, voltagePu: 1 },
      { inService: true, scheduledMw: 5, maxMw: 9999 },
      { inService: true, reactancePu: 0.2, limitMw: null },
    ]);
  });

  test('what is left out is named', async () => {
    const { warnings } = await open({
      'ring.raw': ringRaw(33, { facts: ["'F',3,0,1"], motor: ["3,'1',1"] }),
    });
    expect(warnings.join(' ')).toMatch(/no costs.*FACTS.*Induction/);
  });

  test.each([
    [ringRaw(30), /version 30. Versions 32 to 35/],
    [ringRaw(33).replace(', 33,', ', 35,'), /older version|cut short/],
    [ringRaw(33).split('0 / END OF branch')[0], /cut short/],
    [ringRaw(33).replace('0, 100', '1, 100'), /changes to another case/],
    [ringRaw(33, { load: ["9,'1',1"] }), /Line 10 refers to bus 9/],
  ])('fault %# is refused', (text, message) => expect(open({ 'ring.raw': text })).rejects.toThrow(message));
});

describe('tables', () => {
  const costOf = async (files) => (await answer('opf', await open(files))).objective;
  const each = (change) =>
    Object.fromEntries(Object.entries(RING_CSV).map(([name, text]) => [name, change(text)]));
  const WRITERS = { 'grid.m': writeCase, 'grid.xlsx': writeGridWorkbook, 'grid.zip': writeGridArchive };

  test.each(Object.entries(WRITERS))('every field comes back from %s', async (name, write) => {
    const { network } = await open({ 'all.m': EVERYTHING });
    expect(Object.keys(network.generators[0])).toEqual(
      expect.arrayContaining(['plant', 'capability', 'reactiveCost']),
    );
    expect([network.links.length, network.storage.length, network.demands[0].scheduledMvar]).toEqual([
      1, 1, 7,
    ]);
    for (const one of [network, ...builtInSystems.map((system) => system.network)]) {
      const back = await open({ [name]: write(one) });
      // A CSV file keeps 15 digits.
      const rounded = (value) =>
        JSON.parse(
          JSON.stringify(value, (_, cell) =>
            typeof cell === 'number' ? Number(cell.toPrecision(13)) : cell,
          ),
        );
      expect(rounded(back)).toEqual(rounded({ network: one, warnings: [] }));
    }
  });

  test('a cell of a workbook counts as it is shown', async () => {
    const { network } = await open({ 'all.m': EVERYTHING });
    const withLoss = (cell) => {
      const parts = unzipSync(writeGridWorkbook(network));
      const path = Object.keys(parts).find((name) => strFromU8(parts[name]).includes('Greatest flow'));
      parts[path] = strToU8(strFromU8(parts[path]).replace(/(<c r="\w+")[^>]*><v>2.5<\/v>/, `$1${cell}`));
      parts['xl/styles.xml'] = strToU8(
        '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0%"/></numFmts>' +
          '<cellXfs><xf numFmtId="0"/><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="164"/></cellXfs></styleSheet>',
      );
      return open({ 'grid.xlsx': zipSync(parts) });
    };
    for (const cell of [' s="2"><v>0.04</v>', ' s="3" t="n"><f>1/25</f><v>0.04</v>', '><f>2*2</f><v>4</v>'])
      expect((await withLoss(cell)).network.links[0].lossShare).toBe(0.04);
    await expect(withLoss('><f>2*2</f><v></v>')).rejects.toThrow(/"=2\*2" under "Losses/);
  });

  test('a name stays text', async () => {
    const { network } = await open({ 'all.m': EVERYTHING });
    expect(strFromU8(unzipSync(writeGridArchive(network))['buses.csv'])).toContain("'=Dam");
    expect(strFromU8(unzipSync(writeGridWorkbook(network))['xl/worksheets/sheet1.xml'])).not.toMatch(
      /<f>|<1>/,
    );
  });

  test.each([
    ['as they are', RING_CSV],
    ['with semicolons and decimal commas', each((text) => text.replaceAll(',', ';').replaceAll('.', ','))],
    [
      'each with its own decimal mark',
      { ...RING_CSV, 'generators.csv': 'Bus;Capacity;Price;Vg\n1;1.200;20;1,02\n2;1.300;50;1,01' },
    ],
    ['under a title, above a total', each((text) => `Course grid, 2025\n\n${text}Total,,\n`)],
    ['in one file', { 'grid.csv': Object.values(RING_CSV).join('\n') }],
    [
      'side by side',
      {
        'grid.csv': `Buses,,,Lines\nBus,Load,,From,To,X,Limit,,Name,Bus,Capacity,Price
          1,0,,1,2,0.1,,,A,1,200,20\n2,0,,1,3,0.1,80,,B,2,300,50\n3,150,,2,3,0.1`,
      },
    ],
    [
      'under any names',
      {
        'a.csv': RING_CSV['lines.csv'],
        'b.txt': RING_CSV['generators.csv'].replaceAll(',', '\t'),
        'c.csv': RING_CSV['buses.csv'],
      },
    ],
    ['in other units', { ...RING_CSV, 'buses.csv': 'Bus,Load,Qd\n,kW,kvar\n1,0,0\n2,0,0\n3,150000,30000' }],
    [
      'as a book prints them',
      {
        'buses.csv':
          'Bus #,Type,Load_kW,Load Mvar,Bus kV\nBus 1,Slack bus,0,0,220\nBus 2,PV,0,0,220\nBus 3,PQ,150 MW,30,220\nTotal load,,150000',
        'lines.csv': 'Bus 1,Bus 2,X (per unit),Max MW\n1,2,j0.1,\n1,3,10%,80\n2,3,0.1,',
        'generators.csv':
          'Unit,Bus,Pmax,c (€/MW²h),b (cents per kWh),Year,Max Mvar\nA,1,200,0,2,1990,9\nB,2,300,0,5,2005,9',
      },
    ],
    [
      'with a table of loads',
      { ...RING_CSV, 'buses.csv': 'Bus,Name\n1,a\n2,b\n3,c', 'loads.csv': 'Bus,MW,Mvar\n3,100,10\nc,50,20' },
    ],
    [
      'with names for numbers',
      each((text) => text.replace(/(?<=^|,)[123](?=,)/gm, (bus) => ['North', 'East', 'South'][bus - 1])),
    ],
  ])('hand-made tables %s give the ring', async (_, files) => {
    expect(await costOf(files)).toBeCloseTo(4800, 6);
    if (!files['buses.csv']?.includes('North')) return;
    expect((await open(files)).network.buses[2].name).toBe('South');
  });

  test.each([
    { 'buses.csv': `Base MVA,50\n${RING_CSV['buses.csv']}` },
    { 'buses.csv': `${RING_CSV['buses.csv']}\nSbase = 50 MVA` },
    { 'lines.csv': RING_CSV['lines.csv'].replaceAll('(pu)', '(p.u. on 50 MVA base)') },
  ])('a base power is taken from a note or a heading, %#', async (files) =>
    expect(await open({ ...RING_CSV, ...files })).toMatchObject({ network: { baseMva: 50 }, warnings: [] }),
  );

  test("the editor's own tables open", async () => {
    const { buses, branches, generators } = ring();
    const tables = {
      'buses.csv': tableOf(BUS_FIELDS, buses),
      'lines.csv': tableOf(BRANCH_FIELDS, branches),
      'generators.csv': tableOf(GENERATOR_FIELDS, generators),
    };
    const files = Object.fromEntries(Object.entries(tables).map(([name, table]) => [name, toCsv(table)]));
    const { network, warnings } = await open(files);
    expect({ ...network, name: 'ring' }).toEqual(ring());
    expect(warnings).toEqual([expect.stringContaining('100 MVA')]);
    expect(await lossOf(files)).toBeCloseTo(1.22224, 5);
  });

  test.each([
    [{ 'g.csv': toCsv(gridTables(ring())[2]) }, /table of generators, but none of buses and lines/],
    [{ ...RING_CSV, 'lines.csv': 'From,To,X (ohm)\n1,2,40' }, /"X \(ohm\)" has to be in pu/],
    [{ ...RING_CSV, 'lines.csv': 'From,To,X (in ohms)\n1,2,40' }, /has to be in pu/],
    [{ ...RING_CSV, 'lines.csv': 'From,To,X,Limit (amps)\n1,2,1,400' }, /has to be in MW/],
    [{ ...RING_CSV, 'lines.csv': 'Base MVA,10\nFrom,To,X (pu on 50 MVA)\n1,2,1' }, /both 10 and 50 MVA/],
    [{ ...RING_CSV, 'generators.csv': 'Bus,Capacity,Cost ($/MMBtu)\n1,200,3' }, /has to be in \$\/MWh/],
    [{ ...RING_CSV, 'generators.csv': 'Bus,Capacity,Fixed cost ($/MW/year)\n1,9,3' }, /has to be in \$\/h/],
    [{ ...RING_CSV, 'buses.csv': 'Bus,Load\n1,0\n2,40%\n3,0' }, /Row 3 has "40%"/],
    [{ ...RING_CSV, 'lines.csv': 'From,To,Limit\n1,2,40' }, /no column "Reactance"/],
    [{ ...RING_CSV, 'lines.csv': 'From,To,X\n1,9,0.1' }, /lines.csv: Row 2 has "9" under "To"/],
    [{ ...RING_CSV, 'lines.csv': 'From,To,X\n1,2,0,1' }, /Row 2 has more cells/],
    [{ ...RING_CSV, 'buses.csv': 'Bus,Load\n1,0\n2,lots\n3,0' }, /Row 3 has "lots"/],
    [{ ...RING_CSV, 'buses.csv': 'Bus,Load\n1,0\n2,NaN\n3,0' }, /Row 3 has "NaN"/],
    [{ ...RING_CSV, 'buses.csv': 'Bus;Load\n1;0\n2;1,500\n3;0' }, /decimals or for thousands/],
    [{ ...RING_CSV, 'buses.csv': 'Bus,Load\n1,0\n1,0' }, /Row 3 defines bus "1" a second time/],
  ])('fault %# is refused', (files, message) => expect(open(files)).rejects.toThrow(message));
});

describe('formats that are only named', () => {
  test.each([
    ['case.mat', 'MATLAB 5.0 MAT-file', /\.mat file.*savecase/],
    ['ieee14.cdf', '', /Common Data Format.*cdf2mpc/],
    ['ieee14cdf.txt', ' 08/19/93 ARCHIVE 100.0\nBUS DATA FOLLOWS   14 ITEMS\n', /Common Data Format/],
    ['net.json', '{"_module": "pandapower.auxiliary", "_class": "pandapowerNet"}', /pandapower.*to_mpc/],
    ['net.py', 'import pandapower as pp\n', /pandapower/],
    ['bus.csv', ',name,vn_kv,type\n0,a,110,b', /pandapower/],
    ['net.nc', '', /PyPSA/],
    ['generators.csv', 'name,bus,p_nom,marginal_cost\ng,1,100,20', /PyPSA/],
  ])('%s', async (name, text, message) => {
    await expect(open({ [name]: text })).rejects.toThrow(message);
    if (name.endsWith('.json'))
      expect(() => readScenarioFile(fileOf(name, text).bytes, name)).toThrow(message);
  });
});
