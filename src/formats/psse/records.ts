import type { FailureError } from '../../engine/failure';
import type { Bus } from '../../engine/grid/network';
import type { CaseLineFault } from '../matpower/reasons';
import { errorAtLine } from '../matpower/scanner';

/** A quoted text, a comment's start, a comma, or anything else up to the next of those or a space. */
const ITEM = /'([^']*)'|"([^"]*)"|(\/)|(,)|[^\s,/]+/g;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?$/i;
const LARGEST = 1e15;

/** One line of a RAW file. Commas or spaces part its fields, and one that is left out has its default. */
export class RawRecord {
  readonly line: number;
  readonly fields: string[] = [];
  readonly comment: string = '';
  private readonly quoted = new Set<number>();

  constructor(text: string, line: number) {
    this.line = line;
    let afterValue = false;
    for (const { 0: item, 1: single, 2: double, 3: slash, 4: comma, index } of text.matchAll(ITEM)) {
      if (slash) {
        this.comment = text.slice(index + 1);
        break;
      }
      if ((single ?? double) !== undefined) this.quoted.add(this.fields.length);
      if (!comma || !afterValue) this.fields.push(comma ? '' : (single ?? double ?? item).trim());
      afterValue = !comma;
    }
  }

  error(fault: CaseLineFault): FailureError {
    return errorAtLine(this.line, fault);
  }

  text(at: number): string {
    return this.fields[at] ?? '';
  }

  isNumber(at: number): boolean {
    return !this.quoted.has(at) && NUMBER.test(this.text(at));
  }

  /** With no `usual` value, the field has to be there. */
  number(at: number, name: string, usual?: number): number {
    const text = this.text(at);
    const value = text === '' ? usual : NUMBER.test(text) ? Number(text.replace(/d/i, 'e')) : undefined;
    if (value !== undefined && Math.abs(value) <= LARGEST) return value + 0;
    throw this.error({ code: 'case-number-needed', quantity: { column: name } });
  }

  integer(at: number, name: string, usual?: number): number {
    const value = this.number(at, name, usual);
    if (Number.isInteger(value)) return value;
    throw this.error({ code: 'case-integer-needed', column: name, value });
  }

  /** A minus sign only marks the metered end. */
  bus(at: number, name: string, buses: Map<number, Bus>): Bus {
    const id = Math.abs(this.integer(at, name));
    const bus = buses.get(id);
    if (bus) return bus;
    throw this.error({ code: 'case-bus-unknown', bus: id });
  }
}

/** The lines of a RAW file, in order. Each section ends with a line that starts with 0, and `Q` ends them all. */
export class RawLines {
  /** Whether the file stopped with no `Q`, in a section that was asked for. */
  ranOut = false;
  /** The comment on the line that ended the last section. */
  lastComment = '';
  private readonly lines: string[];
  private at = 0;
  private hasQuit = false;

  constructor(text: string) {
    this.lines = text.trimEnd().split('\n');
  }

  get line(): number {
    return Math.max(1, this.at);
  }

  /** A title may hold anything, or nothing. */
  title(): string {
    while (this.lines[this.at]?.startsWith('@!')) this.at++;
    return /^\s*(0\s*\/|GENERAL\s*,)/.test(this.lines[this.at] ?? '')
      ? ''
      : (this.lines[this.at++] ?? '').trim();
  }

  peek(): RawRecord | null {
    for (; !this.hasQuit && this.at < this.lines.length; this.at++) {
      const text = this.lines[this.at];
      const record = /^\s*@!/.test(text) ? null : new RawRecord(text, this.at + 1);
      if (record?.fields.length) return record;
    }
    return null;
  }

  /** The next line of a record that has several. */
  next(): RawRecord {
    const record = this.peek();
    if (!record) throw errorAtLine(this.line, { code: 'raw-cut-short' });
    this.at++;
    return record;
  }

  /** The first line of each record of the next section. */
  *section(): Generator<RawRecord, void, void> {
    for (let record = this.peek(); record; record = this.peek()) {
      this.at++;
      this.hasQuit = /^q$/i.test(record.text(0)) && record.fields.length === 1;
      const ends = record.isNumber(0) && record.text(0) === '0' && !record.isNumber(1);
      this.lastComment = record.comment;
      if (this.hasQuit || ends) return;
      yield record;
    }
    this.ranOut ||= !this.hasQuit;
  }

  /** True if it held anything. */
  skipSection(): boolean {
    let count = 0;
    for (const records = this.section(); !records.next().done;) count++;
    return count > 0;
  }
}
