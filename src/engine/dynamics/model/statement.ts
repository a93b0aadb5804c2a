import type { Graph, Node } from '../kernel/graph';
import type { Quantity } from '../quantities';

/** A map, stated once as expressions. Its Jacobian and its fast loops are all derived from this. */
export interface Statement {
  graph: Graph;
  /** The inputs that stay fixed along an orbit, by their dotted paths in the market. */
  parameters: Map<string, Node>;
  /** The variables, followed under feedback by those of the round before. */
  state: Node[];
  next: Node[];
  /** How many variables there are. */
  size: number;
  /** An orbit ends when one of these is negative, huge or NaN. */
  watched: Node[];
  quantity(quantity: Quantity): Node;
}
