import { decodeText } from '../decode-text';

const [LINE_END, QUOTE] = [0x0a, 0x22];
const PIECE_BYTES = 2 ** 16;
const MOST_LINES_IN_A_CELL = 50;

function countOfByte(byte: number, bytes: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === byte) count++;
  return count;
}

/** The same text in bytes that can be cut at any line end, which UTF-16 and Shift JIS cannot, or lines that end in CR alone. */
export function cuttable(bytes: Uint8Array): Uint8Array {
  const head = bytes.subarray(0, 4000);
  // Japanese operators publish in Shift JIS. Runs of kana tell it from accented Latin letters.
  if (/(ƒ.){3}/.test(decodeText(head)))
    return new TextEncoder().encode(new TextDecoder('shift_jis').decode(bytes).replace(/\r\n?/g, '\n'));
  const isPlain = !head.includes(0) && countOfByte(LINE_END, head) > countOfByte(0x0d, head) / 4;
  return isPlain ? bytes : new TextEncoder().encode(decodeText(bytes));
}

export const lineCount = (bytes: Uint8Array): number => countOfByte(LINE_END, bytes) + 1;

/** Whole lines, a piece at a time, so that a large file is never held as text. No piece ends inside quotes. */
export function* textPieces(bytes: Uint8Array): Generator<string> {
  const afterLine = (from: number): number => bytes.indexOf(LINE_END, from) + 1 || bytes.length;
  for (let start = 0, end: number; start < bytes.length; start = end) {
    end = afterLine(start + PIECE_BYTES);
    let quotes = countOfByte(QUOTE, bytes.subarray(start, end));
    for (let more = 0; quotes % 2 === 1 && more < MOST_LINES_IN_A_CELL; more++)
      quotes += countOfByte(QUOTE, bytes.subarray(end, (end = afterLine(end))));
    const text = decodeText(bytes.subarray(start, end));
    yield end < bytes.length ? text.slice(0, -1) : text;
  }
}
