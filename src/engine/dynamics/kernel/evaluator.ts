import { operate, type Node, type Operation } from './graph';
import { placeOf, termsOf, UNBOUNDED, type Kernel, type Loop } from './loop';
import { scratch } from './scratch';

/** Plays a loop term by term, one lane after another. The generated kernels must give the very same numbers. */
export function evaluatorOf(loop: Loop): Kernel {
  const { graph, lanes, state, next, watched, recorded, bin } = loop;
  const { fixed, moving } = termsOf(loop);
  const held = Float64Array.from(graph.terms, ({ value }) => value);
  const inputs = fixed.filter((node) => graph.terms[node].op === 'input');
  const stepsOf = (nodes: Node[]): { node: Node; op: Operation; a: Node; b: Node; c: Node }[] =>
    nodes.flatMap((node) => {
      const { op, operands } = graph.terms[node];
      const [a, b = a, c = a] = operands;
      return operands.length > 0 ? { node, op: op as Operation, a, b, c } : [];
    });
  const [once, eachRound] = [fixed, moving].map(stepsOf);
  const coming = new Float64Array(state.length);

  function evaluate(steps: typeof once): void {
    for (const { node, op, a, b, c } of steps) held[node] = operate(op, held[a], held[b], held[c]);
  }

  return (rounds, at, stride) => {
    const { values, counts } = scratch;
    for (let lane = 0; lane < lanes; lane++) {
      for (const node of inputs) held[node] = values[placeOf(graph, node) + lane];
      evaluate(once);
      const first = at + lane * stride;
      for (let round = 0, written = first / 8; round < rounds; round++) {
        evaluate(eachRound);
        for (const node of recorded) values[written++] = held[node];
        if (bin !== undefined) counts[first / 4 + held[bin]]++;
        for (const node of watched) if (!(held[node] >= 0 && held[node] < UNBOUNDED)) values[lane] = NaN;
        for (let part = 0; part < state.length; part++) coming[part] = held[next[part]];
        for (let part = 0; part < state.length; part++) held[state[part]] = coming[part];
      }
      for (const node of state) values[placeOf(graph, node) + lane] = held[node];
    }
  };
}
