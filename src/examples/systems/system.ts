import { newBranch, newBus } from '../../engine/grid/elements';
import type { Branch, Bus, Generator, Network } from '../../engine/grid/network';

export interface BuiltInSystem {
  id: string;
  /** In the user's language. The network's own `name` is data: it is saved in files, and finds the system again. */
  title: string;
  /** Where its parameters were published. */
  credit: string;
  network: Network;
}

type BusRow = [x: number, y: number, loadMw?: number, loadMvar?: number, other?: Partial<Bus>];
type LineRow = [
  from: number,
  to: number,
  resistancePu: number,
  reactancePu: number,
  chargingPu: number,
  limitMw?: number | null,
  tap?: number,
];

interface Sketch {
  name: string;
  reference: number;
  everyBus?: Partial<Bus>;
  /** Numbered from 1. */
  buses: BusRow[];
  lines: LineRow[];
  generators: Generator[];
}

function branchFrom([
  from,
  to,
  resistancePu,
  reactancePu,
  chargingPu,
  limitMw = null,
  tap = 1,
]: LineRow): Branch {
  return newBranch(from, to, { resistancePu, reactancePu, chargingPu, limitMw, tap });
}

export function networkFrom({ name, reference, everyBus, buses, lines, generators }: Sketch): Network {
  const kindOf = (id: number): Bus['kind'] =>
    id === reference ? 'reference' : generators.some(({ bus }) => bus === id) ? 'pv' : 'pq';
  return {
    name,
    baseMva: 100,
    buses: buses.map(([x, y, loadMw = 0, loadMvar = 0, other], at) =>
      newBus(at + 1, { kind: kindOf(at + 1), position: { x, y }, loadMw, loadMvar, ...everyBus, ...other }),
    ),
    branches: lines.map(branchFrom),
    generators,
    demands: [],
  };
}
