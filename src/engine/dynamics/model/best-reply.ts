import type { Graph, Node } from '../kernel/graph';

/** What a firm knows: its cost c·q + e·q², and the total output of its rivals. */
export type Position = Record<'cost' | 'curvature' | 'rivals', Node>;

/** Under P = a − s·Σq: R = (a − c − s·Q)/(2s + 2e), or nothing. */
export function linearReply(
  graph: Graph,
  { cost, curvature, rivals }: Position,
  intercept: Node,
  slope: Node,
): Node {
  const { add, sub, mul, div } = graph;
  const steepness = mul(graph.number(2), add(slope, curvature));
  const alone = div(sub(intercept, cost), steepness);
  return graph.apply('higher', graph.number(0), sub(alone, mul(div(slope, steepness), rivals)));
}

const HALLEY_STEPS = 3;

/**
 * The total u = R + Q solves the cubic u²·(c + 2e·(u − Q)) = A·Q. Halley's method comes down on it from the least of
 * three bounds. Only a last Newton step is differentiated, which gives the derivative of the root itself.
 */
function curvedReply(
  graph: Graph,
  { cost, curvature, rivals }: Position,
  spending: Node,
  flatReply: Node,
): Node {
  const { add, sub, mul, div } = graph;
  const root = (node: Node): Node => graph.apply('sqrt', node);
  const times = (factor: number, node: Node): Node => mul(graph.number(factor), node);
  const rise = times(2, curvature);
  const scale = root(div(spending, rise));
  const bounds = [times(0.5, scale), flatReply, mul(root(mul(scale, root(scale))), root(root(rivals)))];
  const base = sub(cost, mul(rise, rivals));
  const cubicAt = (total: Node): Record<'value' | 'slope' | 'halfBend', Node> => {
    const marginal = add(base, mul(rise, total));
    const halfBend = add(base, mul(times(3, rise), total));
    const value = sub(mul(mul(total, total), marginal), mul(spending, rivals));
    return { value, slope: mul(total, add(halfBend, base)), halfBend };
  };
  let total = add(
    rivals,
    bounds.reduce((least, bound) => graph.apply('lower', least, bound)),
  );
  for (let step = 0; step < HALLEY_STEPS; step++) {
    const { value, slope, halfBend } = cubicAt(total);
    total = sub(total, div(mul(value, slope), sub(mul(slope, slope), mul(value, halfBend))));
  }
  total = graph.apply('frozen', total);
  const { value, slope } = cubicAt(total);
  const reply = sub(sub(total, mul(value, graph.apply('frozen', div(graph.number(1), slope)))), rivals);
  return graph.apply('higher', graph.number(0), reply);
}

/** Under P = A/Σq: R = √(A·Q/c) − Q while the marginal cost is constant, or nothing. */
export function isoelasticReply(graph: Graph, position: Position, spending: Node, isCurved: boolean): Node {
  const { cost, rivals } = position;
  const zero = graph.number(0);
  const reach = graph.apply('sqrt', graph.div(spending, cost));
  const flat = graph.sub(graph.mul(reach, graph.apply('sqrt', rivals)), rivals);
  return isCurved
    ? graph.ifLess(zero, flat, curvedReply(graph, position, spending, flat), zero)
    : graph.apply('higher', zero, flat);
}
