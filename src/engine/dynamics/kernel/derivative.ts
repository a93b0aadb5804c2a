import type { Graph, Node } from './graph';

/** Null stands for zero, so that whatever does not move costs nothing. */
type Change = Node | null;

function changeOf(graph: Graph, node: Node, [da, db, dc]: Change[]): Change {
  const { op, operands } = graph.terms[node];
  const [a, b] = operands;
  const [zero, one] = [graph.number(0), graph.number(1)];
  const plus = (x: Change, y: Change): Change => (x === null || y === null ? (x ?? y) : graph.add(x, y));
  const negated = (x: Change): Change => (x === null ? null : graph.apply('neg', x));
  const minus = (x: Change, y: Change): Change =>
    x === null || y === null ? (x ?? negated(y)) : graph.sub(x, y);
  const times = (x: Change, factor: Node): Change => (x === null ? null : graph.mul(x, factor));
  const over = (x: Change, divisor: Node): Change => (x === null ? null : graph.div(x, divisor));
  switch (op) {
    case 'add':
      return plus(da, db);
    case 'sub':
      return minus(da, db);
    case 'neg':
      return negated(da);
    case 'mul':
      return plus(times(da, b), times(db, a));
    case 'div':
      return over(minus(da, times(db, node)), b);
    case 'pow': {
      const slope = graph.mul(b, graph.apply('pow', a, graph.sub(b, one)));
      return plus(times(da, slope), times(db, graph.mul(node, graph.apply('log', a))));
    }
    case 'sqrt':
      return over(da, graph.add(node, node));
    case 'exp':
      return times(da, node);
    case 'log':
      return over(da, a);
    case 'sin':
      return times(da, graph.apply('cos', a));
    case 'cos':
      return negated(times(da, graph.apply('sin', a)));
    case 'abs':
      return graph.ifLess(a, zero, negated(da) ?? zero, da ?? zero);
    case 'min':
    case 'lower':
      return graph.ifLess(b, a, db ?? zero, da ?? zero);
    case 'max':
    case 'higher':
      return graph.ifLess(a, b, db ?? zero, da ?? zero);
    case 'select':
      return graph.apply('select', a, db ?? zero, dc ?? zero);
    default:
      return null;
  }
}

/** How the `results` change when each input in `changes` changes by the term that it is paired with: J·v. */
export function derivatives(graph: Graph, results: Node[], changes: Map<Node, Node>): Node[] {
  const known = new Map(changes);
  for (const node of graph.needed(results)) {
    const given = graph.terms[node].operands.map((operand) => known.get(operand) ?? null);
    const change = given.some((one) => one !== null) ? changeOf(graph, node, given) : null;
    if (change !== null && graph.valueOf(change) !== 0) known.set(node, change);
  }
  return results.map((node) => known.get(node) ?? graph.number(0));
}
