import { deliveredMw } from '../../engine/grid/links';
import type { Branch, Bus, DcLink, Demand, Generator, Network } from '../../engine/grid/network';
import { UNLIMITED_VOLTAGE_PU } from '../grid-files/finish-grid';
import { mirrored } from './costs';
import { BUS_KINDS, ISOLATED_BUS } from './read-elements';

/** The format reads a limit of 0 as no limit, so a true zero is written as next to nothing. */
export const ALMOST_ZERO = 1e-9;

export function busCells(bus: Bus): number[] {
  const type = bus.inService ? BUS_KINDS.indexOf(bus.kind) + 1 : ISOLATED_BUS;
  const power = [bus.loadMw, bus.loadMvar, bus.shuntMw, bus.shuntMvar];
  const voltage = [bus.voltagePu, bus.angleDeg, bus.baseKv];
  return [
    bus.id,
    type,
    ...power,
    bus.area,
    ...voltage,
    1,
    bus.maxVoltagePu === UNLIMITED_VOLTAGE_PU ? Infinity : bus.maxVoltagePu,
    bus.minVoltagePu,
  ];
}

export function branchCells(branch: Branch): number[] {
  const rating = branch.limitMw === 0 ? ALMOST_ZERO : (branch.limitMw ?? 0);
  const impedance = [branch.resistancePu, branch.reactancePu, branch.chargingPu];
  const transformer = [branch.tap === 1 ? 0 : branch.tap, branch.shiftDeg];
  const locked = branch.minAngleDeg === 0 && branch.maxAngleDeg === 0;
  const angles = [branch.minAngleDeg ?? -360, locked ? ALMOST_ZERO : (branch.maxAngleDeg ?? 360)];
  return [
    branch.from,
    branch.to,
    ...impedance,
    rating,
    0,
    0,
    ...transformer,
    Number(branch.inService),
    ...angles,
  ];
}

export function generatorCells(unit: Generator, baseMva: number): number[] {
  const reactive = [unit.scheduledMvar, unit.maxMvar ?? Infinity, unit.minMvar ?? -Infinity];
  const real = [unit.maxMw ?? Infinity, unit.minMw];
  const points = unit.capability ?? [];
  const capability = [
    ...points.map(({ mw }) => mw),
    ...points.flatMap(({ minMvar, maxMvar }) => [minMvar, maxMvar]),
  ];
  return [
    unit.bus,
    unit.scheduledMw,
    ...reactive,
    unit.voltagePu,
    baseMva,
    Number(unit.inService),
    ...real,
    ...capability,
  ];
}

export function linkCells(link: DcLink): number[] {
  const ends = [link.fromConverter, link.toConverter];
  return [
    ...[
      link.from,
      link.to,
      Number(link.inService),
      link.scheduledMw,
      deliveredMw(link, link.scheduledMw),
      0,
      0,
    ],
    ...ends.map(({ voltagePu }) => voltagePu),
    ...[link.minMw, link.maxMw],
    ...ends.flatMap(({ minMvar, maxMvar }) => [minMvar ?? -Infinity, maxMvar ?? Infinity]),
    ...[link.fixedLossMw, link.lossShare],
  ];
}

function asGenerator(demand: Demand, voltagePu: number): Generator {
  const fullMvar = -demand.maxMw * demand.mvarPerMw;
  return {
    ...demand,
    minMw: -demand.maxMw,
    maxMw: -demand.minMw,
    minMvar: Math.min(0, fullMvar),
    maxMvar: Math.max(0, fullMvar),
    scheduledMw: -demand.scheduledMw,
    scheduledMvar: 0 - (demand.scheduledMvar ?? demand.scheduledMw * demand.mvarPerMw),
    voltagePu,
    offer: mirrored(demand.bid),
  };
}

export function unitsOf({ buses, generators, demands }: Network): Generator[] {
  const setPoints = new Map(buses.map((bus) => [bus.id, bus.voltagePu]));
  for (const unit of generators) if (unit.inService) setPoints.set(unit.bus, unit.voltagePu);
  return [...generators, ...demands.map((demand) => asGenerator(demand, setPoints.get(demand.bus) ?? 1))];
}
