import { strFromU8, strToU8 } from 'fflate';
import { crc32 } from './crc32';

const KEYWORD = 'power-market-lab';
const SIGNATURE_BYTES = 8;
/** The signature and the header chunk, which must come first. */
const HEADER_BYTES = 33;
const INCHES_PER_METRE = 39.3701;

function chunk(type: string, data: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(data.length + 12);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, data.length);
  bytes.set(strToU8(type), 4);
  bytes.set(data, 8);
  view.setUint32(data.length + 8, crc32(bytes.subarray(4, data.length + 8)));
  return bytes;
}

/** Adds the print resolution and a packed scenario to a PNG. */
export function annotatePng(png: Uint8Array<ArrayBuffer>, dpi: number, packedScenario: string): Blob {
  const resolution = new DataView(new ArrayBuffer(9));
  resolution.setUint32(0, Math.round(dpi * INCHES_PER_METRE));
  resolution.setUint32(4, Math.round(dpi * INCHES_PER_METRE));
  resolution.setUint8(8, 1);
  const added = [
    chunk('pHYs', new Uint8Array(resolution.buffer)),
    chunk('tEXt', strToU8(`${KEYWORD}\0${packedScenario}`)),
  ];
  return new Blob([png.subarray(0, HEADER_BYTES), ...added, png.subarray(HEADER_BYTES)], {
    type: 'image/png',
  });
}

export function isPng(bytes: Uint8Array): boolean {
  return strFromU8(bytes.subarray(0, 4), true) === '\x89PNG';
}

export function packedScenarioInPng(png: Uint8Array): string | null {
  const view = new DataView(png.buffer, png.byteOffset, png.length);
  const opening = `tEXt${KEYWORD}\0`;
  for (let at = SIGNATURE_BYTES; at + 12 <= png.length; at += view.getUint32(at) + 12) {
    const textAt = at + 4 + opening.length;
    if (strFromU8(png.subarray(at + 4, textAt), true) === opening) {
      return strFromU8(png.subarray(textAt, at + 8 + view.getUint32(at)), true);
    }
  }
  return null;
}

/** The text of the SVG's metadata element. */
export function svgMetadata(packedScenario: string): string {
  return `${KEYWORD}:${packedScenario}`;
}

export function packedScenarioInSvg(svg: string): string | null {
  return new RegExp(`<metadata[^>]{0,200}>\\s*${KEYWORD}:([\\w-]*)`).exec(svg)?.[1] ?? null;
}
