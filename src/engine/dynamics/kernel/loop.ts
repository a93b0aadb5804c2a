import type { Graph, Node } from './graph';

/** Orbits that run side by side. Each round waits for the last, so one alone leaves the processor mostly idle. */
export const LANES = 8;

/** A lane has failed once a watched value has been negative, NaN, or about this large. */
export const UNBOUNDED = 1e15;

/** What to do in each round. Inputs that are not part of the state stay as they are. */
export interface Loop {
  graph: Graph;
  /** `LANES`, or 1. */
  lanes: number;
  state: Node[];
  next: Node[];
  watched: Node[];
  recorded: Node[];
  /** A whole number, from −1: the bin to count this round in. */
  bin?: Node;
}

/**
 * Plays a loop in the scratch memory. The first lane's record, or its bins, begins `at` that many bytes, and each
 * further lane's `stride` bytes later.
 */
export type Kernel = (rounds: number, at: number, stride: number) => void;

// The memory holds doubles: a guard for each lane, then each input for each lane, and then the records or bins.
const MOST_INPUTS = 127;
export const FIRST_RECORD = (1 + MOST_INPUTS) * LANES;

/** Where an input's value for the first lane lies. */
export const placeOf = (graph: Graph, input: Node): number => (1 + graph.terms[input].value) * LANES;

/** The terms that a loop needs, in order: those to work out once, and those that change from round to round. */
export function termsOf({
  graph,
  state,
  next,
  watched,
  recorded,
  bin,
}: Loop): Record<'fixed' | 'moving', Node[]> {
  const moves = new Set(state);
  const terms: Record<'fixed' | 'moving', Node[]> = { fixed: [], moving: [] };
  for (const node of graph.needed([...state, ...next, ...watched, ...recorded, bin ?? state[0]])) {
    const isMoving = graph.terms[node].operands.some((operand) => moves.has(operand));
    if (isMoving) moves.add(node);
    terms[isMoving ? 'moving' : 'fixed'].push(node);
  }
  return terms;
}
