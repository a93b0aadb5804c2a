import { max } from 'd3-array';
import { newBranch, newBus } from '../../engine/grid/elements';
import type { Bus } from '../../engine/grid/network';
import type { RawCase } from './raw-case';
import type { RawRecord } from './records';

/** One arm of a star may come to exactly nothing, which no model can divide by. */
const LEAST_REACTANCE_PU = 1e-6;
/** The winding that each status of a three-winding transformer takes out. */
const WINDING_OUT: Record<number, number> = { 4: 0, 2: 1, 3: 2 };

interface Impedance {
  resistancePu: number;
  reactancePu: number;
}

interface Winding {
  bus: Bus;
  /** Both in per unit of the bus's base voltage. */
  ratio: number;
  nominal: number;
  shiftDeg: number;
  limitMw: number | null;
}

/** CW says whether WINDV is in per unit of the bus's voltage (1), in kV (2), or in per unit of NOMV (3). */
function readWinding({ lines, version, simplified }: RawCase, bus: Bus, code: number): Winding {
  const record = lines.next();
  const nominalKv = record.number(1, 'NOMV', 0);
  const nominal = nominalKv > 0 && bus.baseKv > 0 ? nominalKv / bus.baseKv : 1;
  // MATPOWER has written its own 0 for a nominal ratio here.
  const given = record.number(0, 'WINDV', 0) || (code === 2 ? bus.baseKv : 1);
  const ratio = code === 2 ? given / bus.baseKv : code === 3 ? given * nominal : given;
  if (!(ratio > 1e-6 && ratio < 1e6)) throw record.error({ code: 'raw-ratio-invalid' });
  if (Number(record.text(version < 34 ? 13 : version - 12)) > 0) simplified.add('impedanceCorrection');
  return {
    bus,
    ratio,
    nominal,
    shiftDeg: record.number(2, 'ANG', 0),
    limitMw: record.number(3, 'RATE', 0) || null,
  };
}

/** CZ says whether R and X are on the system's base (1), on the winding's (2), or are a loss in watts and |Z| (3). */
function readImpedance({ baseMva }: RawCase, record: RawRecord, pair: number, code: number): Impedance {
  const [first, second] = [record.number(3 * pair, 'R', 0), record.number(3 * pair + 1, 'X')];
  const ownMva = record.number(3 * pair + 2, 'SBASE', baseMva) || baseMva;
  const scale = code >= 2 ? baseMva / ownMva : 1;
  const resistance = code === 3 ? first / 1e6 / ownMva : first;
  const reactance = code === 3 ? Math.sqrt(second ** 2 - resistance ** 2) : second;
  if (Number.isNaN(reactance)) throw record.error({ code: 'raw-loss-too-large' });
  return { resistancePu: scale * resistance, reactancePu: scale * reactance };
}

/** CM says whether MAG1 and MAG2 are an admittance on the system's base (1), or a loss in watts and a current (2). */
function addMagnetising(
  { baseMva }: RawCase,
  head: RawRecord,
  impedances: RawRecord,
  { bus, nominal }: Winding,
): void {
  const [first, second] = [head.number(7, 'MAG1', 0), head.number(8, 'MAG2', 0)];
  if (head.integer(6, 'CM', 1) !== 2) {
    bus.shuntMw += first * baseMva;
    bus.shuntMvar += second * baseMva;
    return;
  }
  const [mw, mva] = [first / 1e6, second * (impedances.number(2, 'SBASE', baseMva) || baseMva)];
  bus.shuntMw += mw / nominal ** 2;
  bus.shuntMvar -= Math.sqrt(Math.max(0, mva ** 2 - mw ** 2)) / nominal ** 2;
}

/** The impedance lies between the two ratios, so moving the second to the first side scales it. */
function addTwoWinding(raw: RawCase, [near, far]: Winding[], between: Impedance, inService: boolean): void {
  raw.branches.push(
    newBranch(near.bus.id, far.bus.id, {
      inService,
      resistancePu: between.resistancePu * far.ratio ** 2,
      reactancePu: between.reactancePu * far.ratio ** 2,
      tap: near.ratio / far.ratio,
      shiftDeg: near.shiftDeg,
      limitMw: near.limitMw,
    }),
  );
}

/** `between` holds the impedances 1–2, 2–3 and 3–1. */
function addStar(raw: RawCase, star: Bus, windings: Winding[], between: Impedance[], status: number): void {
  raw.buses.set(star.id, star);
  windings.forEach(({ bus, ratio, shiftDeg, limitMw }, at) => {
    const arm = (key: keyof Impedance): number =>
      (between[at][key] + between[(at + 2) % 3][key] - between[(at + 1) % 3][key]) / 2;
    raw.branches.push(
      newBranch(bus.id, star.id, {
        inService: status !== 0 && WINDING_OUT[status] !== at,
        resistancePu: arm('resistancePu'),
        reactancePu:
          Math.abs(arm('reactancePu')) < LEAST_REACTANCE_PU ? LEAST_REACTANCE_PU : arm('reactancePu'),
        tap: ratio,
        shiftDeg,
        limitMw,
      }),
    );
  });
}

/** A three-winding transformer becomes three branches to a new bus, numbered after the rest. */
export function readTransformers(raw: RawCase): void {
  const { lines, buses } = raw;
  let lastId = max(buses.keys()) ?? 0;
  for (const head of lines.section()) {
    const names = head.integer(2, 'K', 0) === 0 ? ['I', 'J'] : ['I', 'J', 'K'];
    const ends = names.map((name, at) => head.bus(at, name, buses));
    const impedances = lines.next();
    const windings = ends.map((bus) => readWinding(raw, bus, head.integer(4, 'CW', 1)));
    const between = (ends.length === 2 ? [0] : [0, 1, 2]).map((pair) =>
      readImpedance(raw, impedances, pair, head.integer(5, 'CZ', 1)),
    );
    const status = head.integer(11, 'STAT', 1);
    const firstIsOut = status === 0 || (ends.length === 3 && WINDING_OUT[status] === 0);
    if (!firstIsOut) addMagnetising(raw, head, impedances, windings[0]);
    if (ends.length === 2) {
      if (status !== 0 && status !== 1) raw.simplified.add('oddStatus');
      addTwoWinding(raw, windings, between[0], status !== 0);
      continue;
    }
    const star = newBus(++lastId, {
      name: head.text(10).slice(0, 40),
      inService: status !== 0,
      voltagePu: impedances.number(9, 'VMSTAR', 1),
      angleDeg: impedances.number(10, 'ANSTAR', 0),
      // It is no place in the real grid, so its limits must not bind.
      minVoltagePu: 0.5,
      maxVoltagePu: 1.5,
      baseKv: ends[0].baseKv,
      area: ends[0].area,
    });
    addStar(raw, star, windings, between, status);
    raw.simplified.add('starBuses');
  }
}
