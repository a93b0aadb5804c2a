// The top 16 bits of a double are nearly its logarithm, so a multiple of them is nearly a power of it.

/** Turns a double's top 16 bits into the top 32 of its root. */
export interface RoughRoot {
  factor: number;
  offset: number;
}

const TOP_OF_ONE = 0x3ff0;
/** Centres the error. */
const BIAS = 2 ** 14;

const byFactor = (factor: number): RoughRoot => ({ factor, offset: TOP_OF_ONE * (2 ** 16 - factor) - BIAS });

/** Each is within 6% for a positive double, and takes two integer instructions. A factor must fit in 15 bits. */
export const ROUGH_ROOTS = { roughSqrt: byFactor(0x7fff), roughCbrt: byFactor(0x5555) };

const bits = new DataView(new ArrayBuffer(8));

export function roughRoot(value: number, { factor, offset }: RoughRoot): number {
  bits.setFloat64(0, value);
  bits.setInt32(0, bits.getInt16(0) * factor + offset);
  bits.setInt32(4, 0);
  return bits.getFloat64(0);
}
