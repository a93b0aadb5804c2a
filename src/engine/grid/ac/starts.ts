import { badInput } from '../../failure';
import { RADIANS_PER_DEGREE } from '../dc-branch';
import type { AcGrid } from './admittance';
import type { Newton } from './newton';

/** A solution below this is probably on the lower, unstable side of the nose curve. */
const SUSPECT_VOLTAGE_PU = 0.5;

/**
 * The voltage that each bus holds, or null. As in MATPOWER, a bus holds one only if its kind says so and it has
 * a generator or a price-responsive load in service, and the last generator listed sets it. A DC link's converter
 * holds its bus's voltage whatever the kind, and has the last word.
 */
export function voltageSetPoints({
  network,
  island,
  busOf,
  busCount,
  referenceOf,
  links,
}: AcGrid): (number | null)[] {
  const setPoints = new Array<number | null>(busCount).fill(null);
  const hold = (id: number, voltagePu?: number, always: boolean = false): void => {
    const at = busOf(id);
    const bus = network.buses[island.buses[at]];
    if (bus.kind === 'pq' && at !== referenceOf[at] && !always) return;
    const setPoint = voltagePu ?? bus.voltagePu;
    if (!(setPoint > 0)) throw badInput({ code: 'set-point-not-positive', bus: id, voltagePu: setPoint });
    setPoints[at] = setPoint;
  };
  for (const position of island.demands) hold(network.demands[position].bus);
  for (const position of island.generators)
    hold(network.generators[position].bus, network.generators[position].voltagePu);
  for (const { from, to, fromConverter, toConverter } of links) {
    hold(from, fromConverter.voltagePu, true);
    hold(to, toConverter.voltagePu, true);
  }
  return setPoints;
}

/** Holds the reference angle and the set points, and starts from the voltages stored with the buses. */
export function startFromStored(newton: Newton, setPoints: (number | null)[]): void {
  const { network, island, referenceOf } = newton.grid;
  island.buses.forEach((position, at) => {
    const bus = network.buses[position];
    newton.voltages[2 * at] = bus.angleDeg * RADIANS_PER_DEGREE;
    newton.voltages[2 * at + 1] = setPoints[at] ?? (bus.voltagePu > 0 ? bus.voltagePu : 1);
    newton.held[2 * at] = Number(at === referenceOf[at]);
    newton.held[2 * at + 1] = Number(setPoints[at] !== null);
  });
}

export function startFlat({ voltages, held, grid }: Newton): void {
  for (let row = 0; row < voltages.length; row++) {
    if (!held[row]) voltages[row] = row & 1 ? 1 : voltages[2 * grid.referenceOf[row >> 1]];
  }
}

/** From a flat start, finds the magnitudes with every angle held, and then the angles with every magnitude held. */
function startDecoupled(newton: Newton): void {
  const held = newton.held.slice();
  startFlat(newton);
  for (const firstRow of [0, 1]) {
    for (let row = firstRow; row < held.length; row += 2) newton.held[row] = 1;
    newton.solve();
    newton.held.set(held);
  }
}

function lowestVoltage(voltages: Float64Array): number {
  let lowest = Infinity;
  for (let row = 1; row < voltages.length; row += 2) lowest = Math.min(lowest, voltages[row]);
  return lowest;
}

/** Tries the present voltages, then other starts, and yields before each. False if none converges. */
export function* solveFromAnyStart(newton: Newton): Generator<void, boolean> {
  let best: Float64Array | null = null;
  for (const start of [null, startFlat, startDecoupled]) {
    yield;
    start?.(newton);
    if (!newton.solve()) continue;
    if (lowestVoltage(newton.voltages) > SUSPECT_VOLTAGE_PU) return true;
    if (!best || lowestVoltage(newton.voltages) > lowestVoltage(best)) best = newton.voltages.slice();
  }
  if (!best) return false;
  newton.voltages.set(best);
  return newton.solve();
}
