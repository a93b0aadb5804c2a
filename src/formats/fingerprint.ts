import { crc32 } from './crc32';

const known = new WeakMap<object, string>();

/** Equal for equal content. It is remembered for each object, which must therefore never change. */
export function fingerprintOf(value: object): string {
  if (!known.has(value)) {
    const bytes = new TextEncoder().encode(JSON.stringify(value));
    known.set(value, `${bytes.length.toString(36)}-${crc32(bytes).toString(36)}`);
  }
  return known.get(value) as string;
}
