import * as z from 'zod';
import type { ClassEvent } from '../../engine/class/events';
import { badInput } from '../../engine/failure';
import { eventSchema } from './events';

const LOG_TYPE = 'power-market-lab/class';
/** Raise it for any change by which a stored log would replay to other scores. */
const LOG_VERSION = 1;
const NEWLINE = 10;

export interface Secrets {
  code: string;
  teacherKey: string;
}

export interface ClassLog extends Secrets {
  events: ClassEvent[];
  /** The length without a torn last line. */
  wholeBytes: number;
}

const versioned = z.object({ type: z.literal(LOG_TYPE), version: z.int().min(1) });
const secrets = z.object({ code: z.string().min(1), teacherKey: z.string().min(16) });

export const logLine = (value: object): string => `${JSON.stringify(value)}\n`;

export const logHeader = (own: Secrets): string => logLine({ type: LOG_TYPE, version: LOG_VERSION, ...own });

function jsonIn(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/**
 * One JSON value a line: a header, and then the events. A last line that breaks off was being written when the server
 * stopped, so nobody was told that it counts, and it is dropped. Damage anywhere else is refused.
 */
export function readLog(bytes: Uint8Array): ClassLog {
  const decoder = new TextDecoder();
  const lines: { number: number; value: unknown; end: number; isEnded: boolean }[] = [];
  for (let start = 0, number = 1; start < bytes.length; number++) {
    const end = bytes.indexOf(NEWLINE, start) + 1 || bytes.length;
    const text = decoder.decode(bytes.subarray(start, end));
    if (text.trim() !== '')
      lines.push({ number, value: jsonIn(text), end, isEnded: /\}.*\s*\n$/.test(text) });
    start = end;
  }
  const { data: kind } = versioned.safeParse(lines[0]?.value);
  if (!kind) throw badInput({ code: 'class-log-foreign' });
  if (kind.version > LOG_VERSION) throw badInput({ code: 'class-log-newer', version: kind.version });
  const { data: header } = secrets.safeParse(lines[0].value);
  if (!header) throw badInput({ code: 'class-log-damaged', line: lines[0].number });
  const last = lines[lines.length - 1];
  if (last.value === undefined && !last.isEnded) lines.pop();
  const events = lines.slice(1).map(({ number, value }) => {
    const { data } = eventSchema.safeParse(value);
    if (!data) throw badInput({ code: 'class-log-damaged', line: number });
    return data;
  });
  return { ...header, events, wholeBytes: lines[lines.length - 1].end };
}
