import type {
  BlockCurve,
  Branch,
  Bus,
  Curve,
  DcLink,
  Demand,
  Generator,
  PolynomialCurve,
  Storage,
} from './network';

export function newBus(id: number, fields: Partial<Bus> = {}): Bus {
  return {
    id,
    name: '',
    kind: 'pq',
    inService: true,
    loadMw: 0,
    loadMvar: 0,
    shuntMw: 0,
    shuntMvar: 0,
    voltagePu: 1,
    angleDeg: 0,
    minVoltagePu: 0.9,
    maxVoltagePu: 1.1,
    baseKv: 230,
    area: 1,
    position: null,
    ...fields,
  };
}

export function newBranch(from: number, to: number, fields: Partial<Branch> = {}): Branch {
  return {
    from,
    to,
    inService: true,
    resistancePu: 0,
    reactancePu: 0.1,
    chargingPu: 0,
    limitMw: null,
    tap: 1,
    shiftDeg: 0,
    minAngleDeg: null,
    maxAngleDeg: null,
    ...fields,
  };
}

export function newLink(from: number, to: number, fields: Partial<DcLink> = {}): DcLink {
  return {
    from,
    to,
    inService: true,
    minMw: -50,
    maxMw: 50,
    scheduledMw: 0,
    fixedLossMw: 0,
    lossShare: 0,
    fromConverter: { minMvar: null, maxMvar: null, voltagePu: 1 },
    toConverter: { minMvar: null, maxMvar: null, voltagePu: 1 },
    ...fields,
  };
}

export function newGenerator(bus: number, offer: Curve | null, fields: Partial<Generator> = {}): Generator {
  return {
    bus,
    name: '',
    inService: true,
    minMw: 0,
    maxMw: 100,
    minMvar: null,
    maxMvar: null,
    scheduledMw: 0,
    scheduledMvar: 0,
    voltagePu: 1,
    offer,
    ...fields,
  };
}

export function newDemand(bus: number, bid: Curve, fields: Partial<Demand> = {}): Demand {
  return {
    bus,
    name: '',
    inService: true,
    minMw: 0,
    maxMw: 100,
    scheduledMw: 0,
    mvarPerMw: 0,
    bid,
    ...fields,
  };
}

export function newStorage(bus: number, fields: Partial<Storage> = {}): Storage {
  return { bus, name: '', inService: true, powerMw: 50, energyMwh: 200, efficiency: 0.95, ...fields };
}

export function polynomialCurve(
  linear: number,
  quadratic: number = 0,
  constant: number = 0,
): PolynomialCurve {
  return { kind: 'polynomial', constant, linear, quadratic };
}

export function blockCurve(blocks: BlockCurve['blocks']): BlockCurve {
  return { kind: 'blocks', startMw: 0, startValue: 0, blocks };
}
