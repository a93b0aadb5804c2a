import { polynomialCurve } from '../../../engine/grid/elements';
import type { Generator, Plant, Technology } from '../../../engine/grid/network';
import { TYPICAL, typicalPlant, withOwnStart } from '../../../engine/grid/technologies';
import { tidy } from '../../../formats/numbers';
import { TECHNOLOGY_NAMES } from '../../../text/technologies';
import { USUAL_PRICE } from './curve-edits';

/** Stands in for a capacity that is unlimited. */
const USUAL_MW = 100;
const MOST_MW = 1e6;

const sizeOf = ({ maxMw }: Generator): number => Math.min(MOST_MW, Math.max(0, maxMw ?? USUAL_MW));

function offersAt({ offer }: Generator, price: number): boolean {
  return (
    offer?.kind === 'polynomial' && offer.linear === price && offer.quadratic === 0 && offer.constant === 0
  );
}

/** What is typical of a unit of this size. */
export function typicalOf(
  unit: Generator,
  technology: Technology,
): { price: number; minMw: number; plant: Plant } {
  const { price, leastShare } = TYPICAL[technology];
  const plant = typicalPlant(technology, sizeOf(unit));
  return {
    price,
    minMw: tidy(leastShare * sizeOf(unit)),
    plant: { ...plant, startCost: tidy(plant.startCost) },
  };
}

/** A name and a price that came with the old technology follow it. Those of the user or of a file stay. */
export function setTechnology(unit: Generator, technology: Technology | null): void {
  const old = unit.plant?.technology;
  if (technology === null) return void delete unit.plant;
  if (technology === old) return;
  const { price, plant } = typicalOf(unit, technology);
  if (!unit.offer || offersAt(unit, old ? TYPICAL[old].price : USUAL_PRICE))
    unit.offer = polynomialCurve(price);
  if (old && unit.name.replace(/ \d+$/, '') === TECHNOLOGY_NAMES[old])
    unit.name = unit.name.replace(TECHNOLOGY_NAMES[old], TECHNOLOGY_NAMES[technology]);
  unit.plant = withOwnStart(plant, unit);
}

export function makeTypical(unit: Generator, technology: Technology): void {
  const { price, minMw, plant } = typicalOf(unit, technology);
  Object.assign(unit, { offer: polynomialCurve(price), minMw, plant });
}

export function isTypical(unit: Generator, own: Plant): boolean {
  const { price, minMw, plant } = typicalOf(unit, own.technology);
  const keys = Object.keys(plant) as (keyof Plant)[];
  return offersAt(unit, price) && unit.minMw === minMw && keys.every((key) => plant[key] === own[key]);
}
