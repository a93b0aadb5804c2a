import { evaluatorOf } from './evaluator';
import { generate } from './generate';
import { termsOf, type Kernel, type Loop } from './loop';
import { scratch } from './scratch';
import { moduleOf } from './wasm';

/** A larger loop would take longer to compile than to evaluate. */
const MOST_TERMS = 8000;

/** False in older browsers, and in those that have WebAssembly switched off. */
export const hasSimd =
  typeof WebAssembly === 'object' && WebAssembly.validate(moduleOf([], { integers: 0, vectors: 1 }));

export function generatedKernelOf(loop: Loop): Kernel {
  const imports = { math: Math, kernel: { memory: scratch.shared() } } as unknown as WebAssembly.Imports;
  return new WebAssembly.Instance(new WebAssembly.Module(generate(loop)), imports).exports.run as Kernel;
}

export function compile(loop: Loop): Kernel {
  const { fixed, moving } = termsOf(loop);
  return hasSimd && fixed.length + moving.length <= MOST_TERMS ? generatedKernelOf(loop) : evaluatorOf(loop);
}
