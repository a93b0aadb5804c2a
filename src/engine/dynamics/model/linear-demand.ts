import type { Graph, Node } from '../kernel/graph';
import type { Firm } from '../market';

/** What a firm is paid, as a constant and a slope for each output. A null slope is none. */
export interface AffinePrice {
  constant: Node;
  slopes: (Node | null)[];
}

interface LinearMarket {
  /** From area 1 to area 2. */
  flow: Node;
  /** Works something out from an area's price, both with room on the line and with it full, and takes what holds. */
  withPrice(area: number, work: (price: AffinePrice) => Node): Node;
}

export const affineAt = (graph: Graph, { constant, slopes }: AffinePrice, outputs: Node[]): Node =>
  graph.add(
    constant,
    ...slopes.flatMap((slope, firm) => (slope === null ? [] : graph.mul(slope, outputs[firm]))),
  );

/** Two areas with the demand P = a − b·d, and a line of limit k between them; null for no limit. */
export function linearMarket(
  graph: Graph,
  areas: Firm['area'][],
  outputs: Node[],
  { a, b, k }: { a: Node; b: Node; k: Node | null },
): LinearMarket {
  const { add, sub, mul } = graph;
  const zero = graph.number(0);
  const shared: AffinePrice = { constant: a, slopes: areas.map(() => mul(b, graph.number(-0.5))) };
  // Twice the flow that would level the prices. Halving is exact, so it can be left to the limit's side of a comparison.
  const excess = outputs
    .slice(1)
    .reduce(
      (sum, output, at) => (areas[at + 1] === 1 ? add(sum, output) : sub(sum, output)),
      areas[0] === 1 ? outputs[0] : graph.apply('neg', outputs[0]),
    );
  const wanted = mul(graph.number(0.5), excess);
  if (k === null) return { flow: wanted, withPrice: (_, work) => work(shared) };

  // A line of no capacity is full even when nothing wants to cross it.
  const room = graph.ifLess(zero, k, add(k, k), graph.number(-1));
  const ifFull = (full: Node, otherwise: Node): Node =>
    graph.ifLess(room, graph.apply('abs', excess), full, otherwise);
  const [exporting, importing] = [add(a, mul(b, k)), sub(a, mul(b, k))];
  const own = (area: number): AffinePrice => ({
    constant:
      area === 1
        ? graph.ifLess(zero, excess, exporting, importing)
        : graph.ifLess(zero, excess, importing, exporting),
    slopes: areas.map((other) => (other === area ? graph.apply('neg', b) : null)),
  });
  return {
    flow: graph.apply('lower', graph.apply('higher', wanted, graph.apply('neg', k)), k),
    withPrice: (area, work) => ifFull(work(own(area)), work(shared)),
  };
}
