import type { Reason } from '../../engine/failure';
import { newBranch, newBus, newGenerator } from '../../engine/grid/elements';
import { finishGrid, readGridText, type GridContents } from '../grid-files/finish-grid';
import type { RawSimplification } from '../grid-files/reasons';
import { BUS_KINDS, ISOLATED_BUS } from '../matpower/read-elements';
import { errorAtLine } from '../matpower/scanner';
import { MAX_BUSES, MAX_NAME_LENGTH } from '../network-schema';
import type { UserFile } from '../user-file';
import { readTwoTerminalLines, readVscLines } from './dc-lines';
import type { RawCase } from './raw-case';
import { RawLines } from './records';
import { readTransformers } from './transformers';

const VERSIONS = { oldest: 32, newest: 35 };

function readHead(lines: RawLines): RawCase {
  const head = lines.next();
  if (!head.isNumber(0)) throw head.error({ code: 'raw-head-unknown' });
  const version = head.isNumber(2) ? Math.floor(head.number(2, 'REV')) : null;
  if (version === null || version < VERSIONS.oldest || version > VERSIONS.newest)
    throw head.error({ code: 'raw-version-unknown', version, ...VERSIONS });
  if (head.integer(0, 'IC') !== 0) throw head.error({ code: 'raw-change-case' });
  const baseMva = head.number(1, 'SBASE', 100);
  if (baseMva <= 0) throw head.error({ code: 'case-number-needed', quantity: { column: 'SBASE' } });
  lines.title();
  lines.title();
  // The settings of the solvers come first from version 34. Some programs leave them out, or end them in older files too.
  const first = lines.peek();
  const hasSettings =
    version >= 34 ? !first?.isNumber(0) || first.text(0) === '0' : /SYSTEM-WIDE/i.test(first?.comment ?? '');
  if (hasSettings) lines.skipSection();
  return {
    lines,
    version,
    baseMva,
    buses: new Map(),
    branches: [],
    generators: [],
    links: [],
    simplified: new Set(),
  };
}

function readBuses({ lines, buses }: RawCase): void {
  for (const record of lines.section()) {
    const [id, type] = [record.integer(0, 'I'), record.integer(3, 'IDE', 1)];
    if (type < 1 || type > ISOLATED_BUS) throw record.error({ code: 'case-bus-type-unknown', type });
    if (buses.has(id)) throw record.error({ code: 'case-bus-repeated', bus: id });
    if (buses.size === MAX_BUSES) throw record.error({ code: 'case-table-too-long', mostBuses: MAX_BUSES });
    const bus = newBus(id, {
      name: record.text(1).replace(/\s+/g, ' ').slice(0, MAX_NAME_LENGTH),
      kind: BUS_KINDS[type - 1] ?? 'pq',
      inService: type !== ISOLATED_BUS,
      baseKv: record.number(2, 'BASKV', 0),
      area: record.number(4, 'AREA', 1),
      voltagePu: record.number(7, 'VM', 1),
      angleDeg: record.number(8, 'VA', 0),
      maxVoltagePu: record.number(9, 'NVHI', 1.1),
      minVoltagePu: record.number(10, 'NVLO', 0.9),
    });
    buses.set(id, bus);
  }
}

function readLoads({ lines, buses, version, simplified }: RawCase): void {
  for (const record of lines.section()) {
    const bus = record.bus(0, 'I', buses);
    if (record.integer(2, 'STATUS', 1) === 0) continue;
    const [mw, mvar, ...varying] = ['PL', 'QL', 'IP', 'IQ', 'YP', 'YQ'].map((name, at) =>
      record.number(5 + at, name, 0),
    );
    const [currentMw, currentMvar, admittanceMw, admittanceMvar] = varying;
    const generates = Number(version >= 34 && record.integer(16, 'DGENF', 0) !== 0);
    const pu = bus.voltagePu;
    bus.loadMw += mw + (currentMw + admittanceMw * pu) * pu - (generates && record.number(14, 'DGENP', 0));
    bus.loadMvar +=
      mvar + (currentMvar - admittanceMvar * pu) * pu - (generates && record.number(15, 'DGENQ', 0));
    if (varying.some(Boolean)) simplified.add('varyingLoads');
  }
}

function readFixedShunts({ lines, buses }: RawCase): void {
  for (const record of lines.section()) {
    const bus = record.bus(0, 'I', buses);
    if (record.integer(2, 'STATUS', 1) === 0) continue;
    bus.shuntMw += record.number(3, 'GL', 0);
    bus.shuntMvar += record.number(4, 'BL', 0);
  }
}

function readGenerators({ lines, buses, version, generators, simplified }: RawCase): void {
  const shift = Number(version >= 35);
  for (const record of lines.section()) {
    const { id } = record.bus(0, 'I', buses);
    const unit = newGenerator(id, null, {
      scheduledMw: record.number(2, 'PG', 0),
      scheduledMvar: record.number(3, 'QG', 0),
      maxMvar: record.number(4, 'QT', 9999),
      minMvar: record.number(5, 'QB', -9999),
      voltagePu: record.number(6, 'VS', 1),
      inService: record.integer(14 + shift, 'STAT', 1) !== 0,
      maxMw: record.number(16 + shift, 'PT', 9999),
      minMw: record.number(17 + shift, 'PB', -9999),
    });
    if (unit.inService && ![0, id].includes(record.integer(7, 'IREG', 0))) simplified.add('remoteControl');
    generators.push(unit);
  }
}

function readBranches({ lines, buses, version, baseMva, branches }: RawCase): void {
  // From version 34 a branch has a name, and twelve ratings in place of three.
  const [ratings, shunts] = version >= 34 ? [7, 19] : [6, 9];
  for (const record of lines.section()) {
    const ends = ['I', 'J'].map((name, at) => record.bus(at, name, buses));
    if (version >= 34 && record.isNumber(6)) throw record.error({ code: 'raw-version-misfit', version });
    const branch = newBranch(ends[0].id, ends[1].id, {
      resistancePu: record.number(3, 'R', 0),
      reactancePu: record.number(4, 'X'),
      chargingPu: record.number(5, 'B', 0),
      limitMw: record.number(ratings, 'RATE', 0) || null,
      inService: record.integer(shunts + 4, 'ST', 1) !== 0,
    });
    branches.push(branch);
    if (!branch.inService) continue;
    ends.forEach((bus, at) => {
      bus.shuntMw += baseMva * record.number(shunts + 2 * at, 'G', 0);
      bus.shuntMvar += baseMva * record.number(shunts + 2 * at + 1, 'B', 0);
    });
  }
}

function readSwitches({ lines, buses, version, branches }: RawCase): void {
  if (version < 34 || /BEGIN\s+TRANSFORMER/i.test(lines.lastComment)) return;
  for (const record of lines.section()) {
    const [from, to] = ['I', 'J'].map((name, at) => record.bus(at, name, buses).id);
    const [reactancePu, limitMw] = [record.number(3, 'X', 0) || 1e-4, record.number(4, 'RATE', 0) || null];
    branches.push(
      newBranch(from, to, { reactancePu, limitMw, inService: record.integer(16, 'STAT', 1) !== 0 }),
    );
  }
}

function readSwitchedShunts({ lines, buses, version }: RawCase): void {
  const [status, present] = version >= 35 ? [4, 11] : [3, 9];
  for (const record of lines.section()) {
    const bus = record.bus(0, 'I', buses);
    if (record.integer(status, 'STAT', 1) !== 0) bus.shuntMvar += record.number(present, 'BINIT', 0);
  }
}

/** A section that is passed over. One that would change the flows has a name, for the warning. */
const skipping =
  (name?: RawSimplification) =>
  ({ lines, simplified }: RawCase): void => {
    if (lines.skipSection() && name) simplified.add(name);
  };

const NEEDED_SECTIONS = [
  readBuses,
  readLoads,
  readFixedShunts,
  readGenerators,
  readBranches,
  readSwitches,
  readTransformers,
];
const FURTHER_SECTIONS = [
  skipping(), // Areas
  readTwoTerminalLines,
  readVscLines,
  skipping(), // Impedance corrections, which matter only where a winding names one
  skipping('multiTerminal'),
  ...new Array(4).fill(skipping()), // Groups of lines, zones, transfers and owners
  skipping('facts'),
  readSwitchedShunts,
];

/** Reads a PSS/E RAW file, versions 32 to 35. Throws a bad-input failure that names the file and the line. */
export function readRaw(file: UserFile): GridContents {
  return readGridText(file, (text) => {
    const lines = new RawLines(text);
    const raw = readHead(lines);
    for (const read of NEEDED_SECTIONS) read(raw);
    if (lines.ranOut) throw errorAtLine(lines.line, { code: 'raw-cut-short' });
    for (const read of FURTHER_SECTIONS) read(raw);
    if (lines.ranOut) raw.simplified.add('endMissing');
    for (const read of [skipping('userModels'), skipping('motors')]) read(raw);
    const { baseMva, buses, branches, generators, links, simplified } = raw;
    const name = file.name.replace(/\.\w+$/, '').slice(0, MAX_NAME_LENGTH);
    const warnings = [...simplified].map((what): Reason => ({ code: 'raw-simplified', what }));
    return finishGrid(
      { name, baseMva, buses: [...buses.values()], branches, generators, demands: [], links },
      warnings,
    );
  });
}
