import { polynomialCurve } from '../../engine/grid/elements';
import type { Branch, Bus, DcLink, Demand, Generator } from '../../engine/grid/network';
import type { BRANCH_COLUMNS, BUS_COLUMNS, DC_LINE_COLUMNS, GEN_COLUMNS } from './columns';
import { mirrored, readCost, unlessFree } from './costs';
import type { Row } from './rows';

export type BusRow = Row<(typeof BUS_COLUMNS)[number]>;
export type GenRow = Row<(typeof GEN_COLUMNS)[number]>;
type BranchRow = Row<(typeof BRANCH_COLUMNS)[number]>;

export const BUS_KINDS = ['pq', 'pv', 'reference'] as const;
export const ISOLATED_BUS = 4;

export function readBus(row: BusRow, name: string, position: Bus['position']): Bus {
  const type = row.integer('BUS_TYPE');
  if (type < 1 || type > ISOLATED_BUS) throw row.error({ code: 'case-bus-type-unknown', type });
  return {
    id: row.integer('BUS_I'),
    name,
    kind: BUS_KINDS[type - 1] ?? 'pq',
    inService: type !== ISOLATED_BUS,
    loadMw: row.number('PD'),
    loadMvar: row.number('QD'),
    shuntMw: row.number('GS'),
    shuntMvar: row.number('BS'),
    voltagePu: row.number('VM'),
    angleDeg: row.number('VA'),
    minVoltagePu: row.limit('VMIN', -1) ?? 0,
    maxVoltagePu: row.limit('VMAX', 1) ?? Infinity,
    baseKv: row.number('BASE_KV'),
    area: row.number('BUS_AREA'),
    position,
  };
}

export function busNamedIn(row: Row, column: string, buses: Map<number, Bus>): number {
  const id = row.integer(column);
  if (!buses.has(id)) throw row.error({ code: 'case-bus-unknown', bus: id });
  return id;
}

export function readBranch(row: BranchRow, buses: Map<number, Bus>, hasAngleLimits: boolean): Branch {
  const limitMw = row.limit('RATE_A', 1);
  if (limitMw !== null && limitMw < 0) throw row.error({ code: 'case-rating-negative' });
  const [minAngle, maxAngle] = hasAngleLimits
    ? [row.limit('ANGMIN', -1) ?? -360, row.limit('ANGMAX', 1) ?? 360]
    : [0, 0];
  const anyAngle = minAngle === 0 && maxAngle === 0;
  return {
    from: busNamedIn(row, 'F_BUS', buses),
    to: busNamedIn(row, 'T_BUS', buses),
    inService: row.number('BR_STATUS') > 0,
    resistancePu: row.number('BR_R'),
    reactancePu: row.number('BR_X'),
    chargingPu: row.number('BR_B'),
    limitMw: limitMw || null,
    tap: row.number('TAP') || 1,
    shiftDeg: row.number('SHIFT'),
    minAngleDeg: anyAngle || minAngle <= -360 ? null : minAngle,
    maxAngleDeg: anyAngle || maxAngle >= 360 ? null : maxAngle,
  };
}

export function readGenerator(
  row: GenRow,
  cost: Row | undefined,
  name: string,
  buses: Map<number, Bus>,
): Generator {
  return {
    bus: busNamedIn(row, 'GEN_BUS', buses),
    name,
    inService: row.number('GEN_STATUS') > 0,
    minMw: row.limit('PMIN', -1) ?? -Infinity,
    maxMw: row.limit('PMAX', 1),
    minMvar: row.limit('QMIN', -1),
    maxMvar: row.limit('QMAX', 1),
    scheduledMw: row.number('PG'),
    scheduledMvar: row.number('QG'),
    voltagePu: row.number('VG'),
    offer: cost ? readCost(cost) : null,
  };
}

export function readCapability(row: GenRow): Generator['capability'] {
  if (row.cell('PC1') === row.cell('PC2')) return undefined;
  return [
    { mw: row.number('PC1'), minMvar: row.number('QC1MIN'), maxMvar: row.number('QC1MAX') },
    { mw: row.number('PC2'), minMvar: row.number('QC2MIN'), maxMvar: row.number('QC2MAX') },
  ];
}

export function readLink(
  row: Row<(typeof DC_LINE_COLUMNS)[number]>,
  costRow: Row | undefined,
  buses: Map<number, Bus>,
): DcLink {
  const cost = costRow && unlessFree(readCost(costRow));
  return {
    from: busNamedIn(row, 'F_BUS', buses),
    to: busNamedIn(row, 'T_BUS', buses),
    inService: row.number('BR_STATUS') > 0,
    minMw: row.limit('PMIN', -1) ?? -Infinity,
    maxMw: row.limit('PMAX', 1) ?? Infinity,
    scheduledMw: row.number('PF'),
    fixedLossMw: row.number('LOSS0'),
    lossShare: row.number('LOSS1'),
    fromConverter: {
      minMvar: row.limit('QMINF', -1),
      maxMvar: row.limit('QMAXF', 1),
      voltagePu: row.number('VF'),
    },
    toConverter: {
      minMvar: row.limit('QMINT', -1),
      maxMvar: row.limit('QMAXT', 1),
      voltagePu: row.number('VT'),
    },
    ...(cost && { cost }),
  };
}

/**
 * A generator that can only consume is a price-responsive load, whose one non-zero reactive limit sets its
 * power factor. Null for any other, such as a pump with a reactive range of its own.
 */
export function asDemand(unit: Generator, markedAsLoad: boolean): Demand | null {
  const { bus, name, inService, minMw, maxMw, minMvar, maxMvar, scheduledMw, scheduledMvar } = unit;
  if (maxMw === null || minMvar === null || maxMvar === null || maxMw > 0) return null;
  const fixedRatio =
    maxMw === 0 || markedAsLoad ? minMvar === 0 || maxMvar === 0 : minMvar === 0 && maxMvar === 0;
  if (!fixedRatio || !(minMw < 0 || (markedAsLoad && minMw === 0))) return null;
  const mvarPerMw = minMw < -1e-9 ? (minMvar + maxMvar) / minMw + 0 : 0;
  const keepsRatio = Math.abs(scheduledMvar - scheduledMw * mvarPerMw) <= 1e-9 * Math.abs(scheduledMvar);
  return {
    bus,
    name,
    inService,
    minMw: 0 - maxMw,
    maxMw: 0 - minMw,
    scheduledMw: 0 - scheduledMw,
    mvarPerMw,
    ...(!keepsRatio && { scheduledMvar: 0 - scheduledMvar }),
    bid: unit.offer ? mirrored(unit.offer) : polynomialCurve(0),
  };
}
