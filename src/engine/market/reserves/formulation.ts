import { badInput } from '../../failure';
import { formulateHorizon, type Formulation } from '../day/formulation';
import { displacementOf, rampsOf, type HorizonUnit } from '../day/horizon';
import {
  capacityMw,
  offeredCost,
  requiredMw,
  type ByProduct,
  type Offer,
  type ReserveMarket,
  type Unit,
} from './market';

export interface OneBusFormulation extends Formulation {
  /** By hour. */
  requirementRows: ByProduct<number[]>;
}

function checkUnits(units: Unit[]): void {
  units.forEach((unit, at) => {
    const named = { name: unit.name, at };
    if (unit.minMw > capacityMw(unit) + 1e-9)
      throw badInput({
        code: 'unit-minimum-above-blocks',
        unit: named,
        minMw: unit.minMw,
        capacityMw: capacityMw(unit),
      });
    const blocks = blocksAboveMinimum(unit);
    const fall = blocks.findIndex(({ price }, block) => block > 0 && price < blocks[block - 1].price);
    if (fall > 0)
      throw badInput({
        code: 'unit-prices-fall',
        unit: named,
        price: blocks[fall].price,
        priceBefore: blocks[fall - 1].price,
      });
  });
}

function blocksAboveMinimum({ blocks, minMw }: Unit): Offer[] {
  let endMw = 0;
  return blocks
    .map(({ mw, price }) => ({ price, mw: Math.min(mw, (endMw += mw) - minMw) }))
    .filter(({ mw }) => mw > 1e-9);
}

function horizonUnit(unit: Unit, market: ReserveMarket): HorizonUnit {
  const { minMw, reserve, regulation } = unit;
  const offer = {
    leastMw: minMw,
    leastCost: offeredCost(unit, 'energy', minMw),
    rangeMw: Math.max(0, capacityMw(unit) - minMw),
    blocks: blocksAboveMinimum(unit),
  };
  return {
    bus: 0,
    offers: market.loadMw.map(() => offer),
    standby: {
      reserve: [reserve],
      regulation: market.regulationMarket ? [regulation] : [],
      displacement: displacementOf(capacityMw(unit), reserve.mw + regulation.mw, market.knee),
    },
    rampMw: rampsOf(market, capacityMw(unit), offer.rangeMw),
    commitment: null,
  };
}

/** The day's formulation on one bus, with every unit on. */
export function formulate(market: ReserveMarket): OneBusFormulation {
  const { units, loadMw } = market;
  checkUnits(units);
  const horizon = {
    hours: loadMw.length,
    units: units.map((unit) => horizonUnit(unit, market)),
    batteries: [],
    standbyMw: { reserve: requiredMw(market, 'reserve'), regulation: requiredMw(market, 'regulation') },
  };
  const formulation = formulateHorizon(horizon, (programme, at) => ({
    balanceRows: [programme.addRow([], loadMw[at])],
  }));
  const energy = formulation.grids.map(({ balanceRows }) => balanceRows[0]);
  return { ...formulation, requirementRows: { energy, ...formulation.standbyRows } };
}
