import type { Plane, SweepAxis } from '../../engine/dynamics/axes';
import {
  ownMapOf,
  statedValues,
  watchedVariable,
  type MapFields,
} from '../../engine/dynamics/equations/own-map';
import { readMap } from '../../engine/dynamics/equations/read-map';
import type { CournotMarket } from '../../engine/dynamics/market';
import type { Quantity } from '../../engine/dynamics/quantities';
import { parameterAt, parametersOf, type Parameter } from './parameters';

export const SPEED_SWEEP: SweepAxis = { parameter: 'firms.1.speed', from: 0.05, to: 0.2 };
export const SPEED_MAP = {
  x: { parameter: 'firms.0.speed', from: 0, to: 0.09 },
  y: { ...SPEED_SWEEP, from: 0, to: 0.21 },
};

/** What is swept, mapped and plotted. */
export interface Choices {
  sweep: SweepAxis;
  map: Plane;
  plotted: Quantity;
}

const axisOf = ({ path, usual: [from, to] }: Parameter): SweepAxis => ({ parameter: path, from, to });

function marketAxes(market: CournotMarket): Omit<Choices, 'plotted'> {
  const [x, y] = [SPEED_MAP.x, SPEED_MAP.y].map((speed, firm) =>
    market.firms[firm].rule === 'gradient' ? speed : axisOf(parameterAt(market, `firms.${firm}.weight`)),
  );
  return { sweep: y === SPEED_MAP.y ? SPEED_SWEEP : y, map: { x, y } };
}

/** A parameter that the text gives a range is meant to be varied, so those come first. */
function mapAxes(market: CournotMarket): Omit<Choices, 'plotted'> {
  const ranged = (ownMapOf(market)?.parameters ?? []).flatMap(({ name, range }) =>
    range ? `parameters.${name}` : [],
  );
  const axes = parametersOf(market).map(axisOf);
  const [x, y = x] = [true, false].flatMap((first) =>
    axes.filter(({ parameter }) => ranged.includes(parameter) === first),
  );
  return { sweep: x, map: { x, y } };
}

/** Until the user chooses. */
export const usualChoices = (market: CournotMarket): Choices => ({
  ...(market.equations === null ? marketAxes(market) : mapAxes(market)),
  plotted: { kind: 'output', index: watchedVariable(market) },
});

/** The fields that a map's text stands for. Throws its first mistake. */
export function fieldsOfMap(equations: string): MapFields {
  const { parameters, variables } = readMap(equations);
  return { equations, parameters: statedValues(parameters), starts: statedValues(variables) };
}
