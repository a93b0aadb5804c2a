import { range } from 'd3-array';
import type { Node } from './graph';
import { placeOf, termsOf, type Loop } from './loop';
import { IMPORTED, moduleOf, VECTOR, wasm, type Code } from './wasm';

const { get, set, tee, i32, v128, i32x4, f64x2 } = wasm;

// The integer locals: the three arguments, a spare, and where each lane writes.
const [ROUNDS, AT, STRIDE, ADDRESS, FIRST_POINTER] = range(5);
/** Added to a whole number, it leaves that number in the low 32 bits. */
const INTO_LOW_BITS = 2 ** 52;

/** A loop as a WebAssembly module, in which each pair of lanes is one SIMD vector. */
export function generate(loop: Loop): Uint8Array<ArrayBuffer> {
  const { graph, lanes, state, next, watched, recorded, bin } = loop;
  const { fixed, moving } = termsOf(loop);
  const vectors = range(Math.ceil(lanes / 2));
  const [GUARD, SHIFT] = [-1, -2];
  const order = new Map([GUARD, SHIFT, ...fixed, ...moving].map((node, at) => [node, at]));
  const local = (node: Node, vector: number): number =>
    FIRST_POINTER + lanes + vectors.length * (order.get(node) as number) + vector;
  const offsetOf = (node: Node, vector: number): number =>
    8 * (node === GUARD ? 0 : placeOf(graph, node)) + 16 * vector;
  const loaded = (node: Node, vector: number): Code => [i32.const(0), v128.load(offsetOf(node, vector))];
  const forVectors = (nodes: Node[], code: (node: Node, vector: number) => Code): Code =>
    nodes.map((node) => vectors.map((vector) => code(node, vector)));
  const forLanes = (code: (pointer: number, vector: number, half: number) => Code): Code =>
    range(lanes).map((lane) => code(FIRST_POINTER + lane, lane >> 1, lane & 1));

  function valueOf(node: Node, vector: number): Code {
    const { op, operands, value } = graph.terms[node];
    const given = operands.map((operand) => get(local(operand, vector)));
    if (op === 'number') return v128.const(value);
    if (op === 'input') return loaded(node, vector);
    if (op === 'select') return [given[1], given[2], given[0], v128.bitselect];
    if (op in VECTOR) return [given, VECTOR[op as keyof typeof VECTOR]];
    const called = (half: number): Code => [
      given.map((operand) => [operand, f64x2.extractLane(half)]),
      wasm.call(IMPORTED.indexOf(op)),
    ];
    return [called(0), f64x2.splat, lanes > 1 ? [called(1), f64x2.replaceLane(1)] : []];
  }
  const evaluated = (nodes: Node[]): Code =>
    forVectors(nodes, (node, vector) => [valueOf(node, vector), set(local(node, vector))]);

  const recording = forLanes((pointer, vector, half) => [
    recorded.map((node, at) => [get(pointer), get(local(node, vector)), v128.store64Lane(8 * at, half)]),
    [get(pointer), i32.const(8 * recorded.length), i32.add, set(pointer)],
  ]);
  const counting = (node: Node): Code =>
    forLanes((pointer, vector, half) => [
      [get(local(node, vector)), get(local(SHIFT, 0)), VECTOR.add, i32x4.extractLane(2 * half)],
      [i32.const(2), i32.shl, get(pointer), i32.add, tee(ADDRESS)],
      [get(ADDRESS), i32.load, i32.const(1), i32.add, i32.store],
    ]);
  // Read as unsigned integers, large doubles, NaN and negative ones all lie above the allowed ones.
  const watching = forVectors(watched, (node, vector) => [
    [get(local(GUARD, vector)), get(local(node, vector)), i32x4.maxUnsigned, set(local(GUARD, vector))],
  ]);
  // Through the stack, so that the variables update together.
  const updating = vectors.map((vector) => [
    next.map((node) => get(local(node, vector))),
    state.map((node) => set(local(node, vector))).reverse(),
  ]);

  const body = [
    forLanes((pointer) => [
      get(AT),
      get(STRIDE),
      i32.const(pointer - FIRST_POINTER),
      i32.mul,
      i32.add,
      set(pointer),
    ]),
    forVectors([GUARD], (node, vector) => [loaded(node, vector), set(local(node, vector))]),
    [v128.const(INTO_LOW_BITS), set(local(SHIFT, 0))],
    evaluated(fixed),
    wasm.doWhile([
      evaluated(moving),
      recorded.length > 0 ? recording : [],
      bin === undefined ? [] : counting(bin),
      watching,
      updating,
      [get(ROUNDS), i32.const(1), i32.sub, tee(ROUNDS)],
    ]),
    forVectors([GUARD, ...state], (node, vector) => [
      i32.const(0),
      get(local(node, vector)),
      v128.store(offsetOf(node, vector)),
    ]),
  ];
  return moduleOf([get(ROUNDS), wasm.if(body)], {
    integers: 1 + lanes,
    vectors: vectors.length * order.size,
  });
}
