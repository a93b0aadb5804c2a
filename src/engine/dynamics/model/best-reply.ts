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

const NEWTON_STEPS = 4;
/** The lesser of two bounds is up to a fifth too high, so the search starts from this share of it. */
const SHARE_OF_BOUND = 0.92;

/** Roughly the marginal cost at the reply. It is under c + ∛(4e²·A·Q), and under that at the largest reply of all. */
function roughMarginalCost(graph: Graph, { cost, curvature, rivals }: Position, spending: Node): Node {
  const { add, mul } = graph;
  const times = (factor: number, ...nodes: Node[]): Node => mul(graph.number(factor), ...nodes);
  const root = graph.apply('sqrt', add(mul(cost, cost), times(2, curvature, spending)));
  const rise = graph.apply(
    'roughCbrt',
    times(4 * SHARE_OF_BOUND ** 3, curvature, curvature, spending, rivals),
  );
  return graph.apply(
    'lower',
    add(times(SHARE_OF_BOUND, cost), rise),
    times(SHARE_OF_BOUND / 2, add(cost, root)),
  );
}

/**
 * With z² the marginal cost at the reply, R = √(A·Q)/z − Q, and z³ − (c − 2e·Q)·z − 2e·√(A·Q) = 0. Newton's method finds
 * z. Only its last step is differentiated, which gives the derivative of the root itself.
 */
function curvedReply(graph: Graph, position: Position, spending: Node): Node {
  const { add, sub, mul, div } = graph;
  const { cost, curvature, rivals } = position;
  const reach = mul(graph.apply('sqrt', spending), graph.apply('sqrt', rivals));
  const halfBase = sub(mul(graph.number(0.5), cost), mul(curvature, rivals));
  const stepFrom = (z: Node): [above: Node, below: Node] => [
    add(mul(z, z, z), mul(curvature, reach)),
    sub(mul(z, z, graph.number(1.5)), halfBase),
  ];
  let z = graph.apply('roughSqrt', roughMarginalCost(graph, position, spending));
  for (let step = 1; step < NEWTON_STEPS; step++) z = div(...stepFrom(z));
  const [above, below] = stepFrom(graph.apply('frozen', z));
  return sub(mul(reach, div(below, above)), rivals);
}

/** Under P = A/Σq: R = √(A·Q/c) − Q while the marginal cost is constant, or nothing. */
export function isoelasticReply(graph: Graph, position: Position, spending: Node, isCurved: boolean): Node {
  const { cost, rivals } = position;
  const reach = graph.apply('sqrt', graph.div(spending, cost));
  const flat = graph.sub(graph.mul(reach, graph.apply('sqrt', rivals)), rivals);
  return graph.apply('higher', graph.number(0), isCurved ? curvedReply(graph, position, spending) : flat);
}
