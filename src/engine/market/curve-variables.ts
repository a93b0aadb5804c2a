import type { Curve } from '../grid/network';
import type { Programme, Variable } from '../numerics/programme';
import { curveValue, segmentsOf } from './curves';

/** 1 sells: the curve is a cost. −1 buys: the curve is a worth, which the objective subtracts. */
export type Side = 1 | -1;

/** A curve as variables that add up to the quantity, one for each segment, and the objective's constant. */
export function curveVariables(
  curve: Curve,
  minMw: number,
  maxMw: number | null,
  side: Side,
): { variables: Required<Variable>[]; constant: number } {
  const upper = maxMw ?? Infinity;
  if (curve.kind === 'polynomial') {
    const variable = { lower: minMw, upper, cost: side * curve.linear, quadratic: side * curve.quadratic };
    return { variables: [variable], constant: side * curve.constant };
  }
  const variables = segmentsOf(curve, minMw, upper).map(({ fromMw, toMw, price }, at) => ({
    lower: at === 0 ? fromMw : 0,
    upper: at === 0 ? toMw : toMw - fromMw,
    cost: side * price,
    quadratic: 0,
  }));
  return { variables, constant: side * curveValue(curve, minMw) - variables[0].cost * minMw };
}

/** Adds an offer or a bid to a programme's objective. The variables returned add up to its MW. */
export function addCurve(
  programme: Programme,
  curve: Curve,
  minMw: number,
  maxMw: number | null,
  side: Side,
): number[] {
  const { variables, constant } = curveVariables(curve, minMw, maxMw, side);
  programme.constant += constant;
  return variables.map((variable) => programme.addVariable(variable));
}

export function totalOf(variables: number[], values: Float64Array): number {
  let total = 0;
  for (const variable of variables) total += values[variable];
  return total;
}
