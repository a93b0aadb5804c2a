// As much of WebAssembly's binary format as a kernel needs: https://webassembly.github.io/spec/core/binary/

import { ROUGH_ROOTS, type RoughRoot } from './rough-roots';

export type Code = number | Code[];

const TYPES = { i32: 0x7f, f64: 0x7c, v128: 0x7b };

/** LEB128. A `signed` one must not be negative. */
function leb(value: number, signed: boolean = false): number[] {
  return value < (signed ? 0x40 : 0x80) ? [value] : [0x80 | (value & 0x7f), ...leb(value >>> 7, signed)];
}

const simd = (opcode: number): Code => [0xfd, leb(opcode)];

const constant = ({ buffer }: Int32Array | Float64Array): Code => [simd(12), [...new Uint8Array(buffer)]];
const inHighHalves = (value: number): Code => constant(Int32Array.of(0, value, 0, value));

/** `i32x4.dot_i16x8_s`, and then `i32x4.add`. */
const rough = ({ factor, offset }: RoughRoot): Code => [
  [inHighHalves(factor << 16), simd(186)],
  [inHighHalves(offset), simd(174)],
];

/** On two doubles at once. */
export const VECTOR = {
  equal: simd(71),
  less: simd(73),
  atMost: simd(75),
  floor: simd(117),
  abs: simd(236),
  neg: simd(237),
  sqrt: simd(239),
  add: simd(240),
  sub: simd(241),
  mul: simd(242),
  div: simd(243),
  min: simd(244),
  max: simd(245),
  lower: simd(246),
  higher: simd(247),
  frozen: [],
  roughSqrt: rough(ROUGH_ROOTS.roughSqrt),
  roughCbrt: rough(ROUGH_ROOTS.roughCbrt),
};

/** Named as in the text format. */
export const wasm = {
  get: (local: number): Code => [0x20, leb(local)],
  set: (local: number): Code => [0x21, leb(local)],
  tee: (local: number): Code => [0x22, leb(local)],
  call: (imported: number): Code => [0x10, imported],
  if: (body: Code): Code => [0x04, 0x40, body, 0x0b],
  /** The body leaves the condition for going round again. */
  doWhile: (body: Code): Code => [0x03, 0x40, body, 0x0d, 0, 0x0b],
  i32: {
    const: (value: number): Code => [0x41, leb(value, true)],
    load: [0x28, 2, 0],
    store: [0x36, 2, 0],
    add: 0x6a,
    sub: 0x6b,
    mul: 0x6c,
  },
  v128: {
    const: (value: number): Code => constant(Float64Array.of(value, value)),
    load: (offset: number): Code => [simd(0), 4, leb(offset)],
    store: (offset: number): Code => [simd(11), 4, leb(offset)],
    store64Lane: (offset: number, lane: number): Code => [simd(91), 3, leb(offset), lane],
    and: simd(78),
    andNot: simd(79),
    xor: simd(81),
    bitselect: simd(82),
  },
  i32x4: {
    extractLane: (lane: number): Code => [simd(27), lane],
    replaceLane: (lane: number): Code => [simd(28), lane],
    maxUnsigned: simd(185),
  },
  f64x2: {
    splat: simd(20),
    extractLane: (lane: number): Code => [simd(33), lane],
    replaceLane: (lane: number): Code => [simd(34), lane],
  },
};

/** WebAssembly has none of these, so they come from `Math`, and give the evaluator's very numbers. */
export const IMPORTED = ['exp', 'log', 'sin', 'cos', 'pow'];

function flattened(code: Code, bytes: number[] = []): number[] {
  if (typeof code === 'number') bytes.push(code);
  else for (const part of code) flattened(part, bytes);
  return bytes;
}

const list = (items: Code[]): Code => [leb(items.length), items];
const sized = (code: Code): Code => list(flattened(code));
const name = (text: string): Code => list([...text].map((letter) => letter.charCodeAt(0)));
const signature = (takes: number[], gives: number[]): Code => [0x60, list(takes), list(gives)];

/** A module whose one function, `run`, takes three integers. Its further locals are integers, and then vectors. */
export function moduleOf(
  body: Code,
  locals: Record<'integers' | 'vectors', number>,
): Uint8Array<ArrayBuffer> {
  const { i32, f64, v128 } = TYPES;
  const declared = list([
    [leb(locals.integers), i32],
    [leb(locals.vectors), v128],
  ]);
  const sections = {
    types: [1, [signature([i32, i32, i32], []), signature([f64], [f64]), signature([f64, f64], [f64])]],
    imports: [
      2,
      [
        ...IMPORTED.map((one) => [name('math'), name(one), 0, one === 'pow' ? 2 : 1]),
        [name('kernel'), name('memory'), 2, 0, 1],
      ],
    ],
    functions: [3, [0]],
    exports: [7, [[name('run'), 0, IMPORTED.length]]],
    code: [10, [sized([declared, body, 0x0b])]],
  } satisfies Record<string, [number, Code[]]>;
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  return Uint8Array.from(
    flattened([header, Object.values(sections).map(([id, items]) => [id, sized(list(items))])]),
  );
}
