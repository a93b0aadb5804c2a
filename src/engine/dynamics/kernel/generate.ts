import { range, sum } from 'd3-array';
import type { Node } from './graph';
import { placeOf, termsOf, type Loop } from './loop';
import { IMPORTED, moduleOf, VECTOR, wasm, type Code } from './wasm';

const { get, set, tee, i32, v128, i32x4, f64x2 } = wasm;

// The integer locals: the three arguments, the rounds left, a spare, and where each lane writes.
const [ROUNDS, AT, STRIDE, LEFT, ADDRESS, FIRST_POINTER] = range(6);
/** Doubles this large are a quarter apart, so adding a bin's number moves the low 32 bits on by its four bytes. */
const ADDRESS_IN_LOW_BITS = 2 ** 50;

/** More work than this in a round keeps the processor busy with fewer lanes, and more would spill its registers. */
const MOST_TERMS_FOR_ALL_LANES = 24;

/** Whether a round spends so long waiting for results that it pays to play all the lanes at once. */
function suitsAllLanes({ graph, recorded, bin }: Loop, moving: Node[]): boolean {
  if (recorded.length > 0) return false;
  const ops = moving.map((node) => graph.terms[node].op);
  if (ops.includes('div') || ops.includes('sqrt')) return true;
  return bin === undefined && sum(ops, (op) => (op === 'select' ? 3 : 1)) <= MOST_TERMS_FOR_ALL_LANES;
}

/** A loop as a WebAssembly module, in which each pair of lanes is one SIMD vector. */
export function generate(loop: Loop): Uint8Array<ArrayBuffer> {
  const { fixed, moving } = termsOf(loop);
  const lanes = suitsAllLanes(loop, moving) ? loop.lanes : Math.ceil(loop.lanes / 2);
  const passes = range(0, loop.lanes, lanes).map((firstLane) => passOf({ ...loop, lanes }, firstLane));
  return moduleOf([get(ROUNDS), wasm.if(passes)], {
    integers: 2 + lanes,
    vectors: Math.ceil(lanes / 2) * (2 + fixed.length + moving.length),
  });
}

/** Plays all the rounds in `loop.lanes` lanes, from `firstLane` on. */
function passOf(loop: Loop, firstLane: number): Code {
  const { graph, lanes, state, next, watched, recorded, bin } = loop;
  const { fixed, moving } = termsOf(loop);
  const vectors = range(Math.ceil(lanes / 2));
  const [GUARD, BINS] = [-1, -2];
  const order = new Map([GUARD, BINS, ...fixed, ...moving].map((node, at) => [node, at]));
  const local = (node: Node, vector: number): number =>
    FIRST_POINTER + lanes + vectors.length * (order.get(node) as number) + vector;
  const offsetOf = (node: Node, vector: number): number =>
    8 * (firstLane + (node === GUARD ? 0 : placeOf(graph, node))) + 16 * vector;
  const loaded = (node: Node, vector: number): Code => [i32.const(0), v128.load(offsetOf(node, vector))];
  const forVectors = (nodes: Node[], code: (node: Node, vector: number) => Code): Code =>
    nodes.map((node) => vectors.map((vector) => code(node, vector)));
  const forLanes = (code: (pointer: number, vector: number, half: number) => Code): Code =>
    range(lanes).map((lane) => code(FIRST_POINTER + lane, lane >> 1, lane & 1));

  const isFixed = new Set(fixed);
  /** A `bitselect` takes the processor three instructions, and most choices can do with fewer. */
  function chosen([, then, otherwise]: Node[], [mask, first, second]: Code[]): Code {
    if (Object.is(graph.valueOf(otherwise), 0)) return [first, mask, v128.and];
    if (Object.is(graph.valueOf(then), 0)) return [second, mask, v128.andNot];
    if (isFixed.has(then) && isFixed.has(otherwise))
      return [first, second, v128.xor, mask, v128.and, second, v128.xor];
    return [first, second, mask, v128.bitselect];
  }

  function valueOf(node: Node, vector: number): Code {
    const { op, operands, value } = graph.terms[node];
    const given = operands.map((operand) => get(local(operand, vector)));
    if (op === 'number') return v128.const(value);
    if (op === 'input') return loaded(node, vector);
    if (op === 'select') return chosen(operands, given);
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
    forLanes((_, vector, half) => [
      [get(local(node, vector)), get(local(BINS, vector)), VECTOR.add, i32x4.extractLane(2 * half)],
      [tee(ADDRESS), get(ADDRESS), i32.load, i32.const(1), i32.add, i32.store],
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

  return [
    [get(ROUNDS), set(LEFT)],
    forLanes((pointer) => [
      get(AT),
      get(STRIDE),
      i32.const(firstLane + pointer - FIRST_POINTER),
      i32.mul,
      i32.add,
      set(pointer),
    ]),
    forVectors([GUARD], (node, vector) => [loaded(node, vector), set(local(node, vector))]),
    forVectors([BINS], (node, vector) => [v128.const(ADDRESS_IN_LOW_BITS), set(local(node, vector))]),
    forLanes((pointer, vector, half) => [
      [get(local(BINS, vector)), get(pointer), i32x4.replaceLane(2 * half), set(local(BINS, vector))],
    ]),
    evaluated(fixed),
    wasm.doWhile([
      evaluated(moving),
      recorded.length > 0 ? recording : [],
      bin === undefined ? [] : counting(bin),
      watching,
      updating,
      [get(LEFT), i32.const(1), i32.sub, tee(LEFT)],
    ]),
    forVectors([GUARD, ...state], (node, vector) => [
      i32.const(0),
      get(local(node, vector)),
      v128.store(offsetOf(node, vector)),
    ]),
  ];
}
