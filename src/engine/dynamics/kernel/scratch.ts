import { FIRST_RECORD, UNBOUNDED } from './loop';

const PAGE_BYTES = 65_536;

/**
 * The one memory of a thread's kernels, since browsers allow only a few. Whoever yields must expect another study to
 * have written over it.
 */
class Scratch {
  values = new Float64Array(FIRST_RECORD);
  counts = new Uint32Array(this.values.buffer);
  private memory: WebAssembly.Memory | undefined;

  /** From now on the values lie in WebAssembly's memory. */
  shared(): WebAssembly.Memory {
    if (!this.memory) {
      this.memory = new WebAssembly.Memory({ initial: Math.ceil(this.values.byteLength / PAGE_BYTES) });
      this.moveTo(this.memory.buffer);
    }
    return this.memory;
  }

  /** Makes room for this many doubles of records. `values` and `counts` may be new arrays afterwards. */
  reserve(doubles: number): void {
    const missing = FIRST_RECORD + doubles - this.values.length;
    if (missing <= 0) return;
    if (!this.memory) return this.moveTo(new ArrayBuffer(8 * (FIRST_RECORD + doubles)));
    this.memory.grow(Math.ceil((8 * missing) / PAGE_BYTES));
    this.view(this.memory.buffer);
  }

  hasFailed(lane: number): boolean {
    return !(this.values[lane] >= 0 && this.values[lane] < UNBOUNDED);
  }

  private moveTo(buffer: ArrayBuffer): void {
    new Float64Array(buffer).set(this.values);
    this.view(buffer);
  }

  private view(buffer: ArrayBuffer): void {
    this.values = new Float64Array(buffer);
    this.counts = new Uint32Array(buffer);
  }
}

export const scratch = new Scratch();
