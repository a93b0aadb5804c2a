/** The one network type. It is plain JSON, so a limit that does not exist is null and never Infinity. */
export interface Network {
  name: string;
  baseMva: number;
  buses: Bus[];
  branches: Branch[];
  generators: Generator[];
  /** Price-responsive loads. Fixed load is on the bus. */
  demands: Demand[];
  /** Only a study of several hours uses it. Absent where there is none. */
  storage?: Storage[];
  /** Absent where there are none. */
  links?: DcLink[];
}

export interface Bus {
  /** Any integer label. */
  id: number;
  name: string;
  /** What a power flow holds fixed here: P and Q, P and voltage, or voltage and angle. */
  kind: 'pq' | 'pv' | 'reference';
  inService: boolean;
  loadMw: number;
  loadMvar: number;
  /** Real power drawn, and reactive power injected, by the shunt at 1 pu voltage. */
  shuntMw: number;
  shuntMvar: number;
  /** Where a power flow starts. */
  voltagePu: number;
  angleDeg: number;
  minVoltagePu: number;
  maxVoltagePu: number;
  baseKv: number;
  area: number;
  /** On the one-line diagram, with neighbours about 150 apart. Null is laid out automatically. */
  position: { x: number; y: number } | null;
}

export interface Branch {
  /** Bus ids. */
  from: number;
  to: number;
  inService: boolean;
  resistancePu: number;
  reactancePu: number;
  chargingPu: number;
  /** The AC model reads it as MVA. */
  limitMw: number | null;
  /** 1 for a plain line. */
  tap: number;
  shiftDeg: number;
  minAngleDeg: number | null;
  maxAngleDeg: number | null;
}

/** A line whose flow is chosen, whatever the angles at its ends. It may join two islands. */
export interface DcLink {
  /** Bus ids. */
  from: number;
  to: number;
  inService: boolean;
  /** The flow is measured where it enters, at `from`. */
  minMw: number;
  maxMw: number;
  scheduledMw: number;
  /** As in MATPOWER, `to` receives flow − fixedLossMw − lossShare·flow. */
  fixedLossMw: number;
  lossShare: number;
  fromConverter: Converter;
  toConverter: Converter;
  /** Against the flow. Absent where carrying it is free. */
  cost?: Curve;
}

/** One end of a DC link. To an AC model it is a source of reactive power that holds its bus's voltage. */
export interface Converter {
  minMvar: number | null;
  maxMvar: number | null;
  voltagePu: number;
}

export interface Generator {
  bus: number;
  name: string;
  inService: boolean;
  minMw: number;
  maxMw: number | null;
  minMvar: number | null;
  maxMvar: number | null;
  /** Set points for a power flow. */
  scheduledMw: number;
  scheduledMvar: number;
  voltagePu: number;
  /** Null where a file gives no costs. */
  offer: Curve | null;
  /** Absent where the unit has no stated technology. */
  plant?: Plant;
  /** In $, where a file gives a start cost and no technology. A plant's own takes its place. */
  startCost?: number;
  /** $/h against Mvar. Only the `ac` dispatch uses this and the capability curve. */
  reactiveCost?: Curve;
  capability?: [CapabilityPoint, CapabilityPoint];
}

/** The reactive range at one output. Straight lines through two of these narrow a unit's own limits. */
export interface CapabilityPoint {
  mw: number;
  minMvar: number;
  maxMvar: number;
}

export const TECHNOLOGIES = ['wind', 'solar', 'hydro', 'nuclear', 'coal', 'gas', 'peaker', 'other'] as const;
export type Technology = (typeof TECHNOLOGIES)[number];

/** What a unit runs on, and how it behaves from hour to hour. */
export interface Plant {
  technology: Technology;
  tonnesPerMwh: number;
  /** In $, for each start. */
  startCost: number;
  leastUpHours: number;
  leastDownHours: number;
  /** Whether it runs before the first hour. */
  onBefore: boolean;
}

export interface Storage {
  bus: number;
  name: string;
  inService: boolean;
  powerMw: number;
  energyMwh: number;
  /** Of charging, and again of discharging. */
  efficiency: number;
}

export interface Demand {
  bus: number;
  name: string;
  inService: boolean;
  /** Consumption counts as positive. */
  minMw: number;
  maxMw: number;
  scheduledMw: number;
  /** Reactive power is drawn in this fixed ratio to real power. */
  mvarPerMw: number;
  /** What it draws in a power flow, where a file says otherwise than that ratio. */
  scheduledMvar?: number;
  bid: Curve;
}

/** $/h against MW: what an offer costs, or what a bid is worth. */
export type Curve = PolynomialCurve | BlockCurve;

/** constant + linear·P + quadratic·P² */
export interface PolynomialCurve {
  kind: 'polynomial';
  constant: number;
  linear: number;
  quadratic: number;
  /** The coefficients of P³, P⁴ and so on. Only `dispatch` takes them: `checkMarket` refuses them for the rest. */
  higher?: number[];
}

/** Blocks laid end to end from `startMw`, where the curve's value is `startValue`. */
export interface BlockCurve {
  kind: 'blocks';
  startMw: number;
  startValue: number;
  blocks: { mw: number; price: number }[];
}
