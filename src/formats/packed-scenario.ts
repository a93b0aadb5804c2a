import { Gunzip, gzipSync, strFromU8, strToU8 } from 'fflate';
import { badInput, FailureError } from '../engine/failure';
import { crc32 } from './crc32';
import { parseJson, readScenario, type OpenedScenario } from './scenario';

/** Mail and chat programs cut longer links. */
export const MAX_LINK_CHARACTERS = 16_000;
export const MAX_LINK_MEGABYTES = 2;

/** Deflate expands at most about a thousandfold, so small sips bound the overshoot past the limit. */
const SIP_BYTES = 1024;

/** Gzip in URL-safe base 64: the form that a link and an exported picture carry. */
export function packScenario(scenario: object): string {
  const bytes = gzipSync(strToU8(JSON.stringify(scenario)), { level: 6, mtime: 0 });
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function gunzip(bytes: Uint8Array, maxMegabytes: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    size += chunk.length;
    if (size > maxMegabytes * 2 ** 20) throw badInput({ code: 'scenario-too-large', limit: maxMegabytes });
    chunks.push(chunk);
  });
  for (let at = 0; at < bytes.length; at += SIP_BYTES) {
    stream.push(bytes.subarray(at, at + SIP_BYTES), at + SIP_BYTES >= bytes.length);
  }
  const whole = new Uint8Array(size);
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  // fflate ignores the checksum, and one changed letter could otherwise become another number.
  const checksum = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 8, true);
  if (checksum !== crc32(whole)) throw new Error('wrong checksum');
  return whole;
}

/** A scenario or a lesson, unchecked. */
export function unpackJson(packed: string, maxMegabytes: number): unknown {
  try {
    const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
    return parseJson(strFromU8(gunzip(bytes, maxMegabytes)));
  } catch (error) {
    if (error instanceof FailureError) throw error;
    throw badInput({ code: 'scenario-damaged' });
  }
}

export function unpackScenario(packed: string, maxMegabytes: number): OpenedScenario {
  return readScenario(unpackJson(packed, maxMegabytes));
}
