import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

export interface Random {
  /** Uniform on [0, 1). */
  uniform(): number;
  /** Uniform on 0, 1, …, count − 1. */
  below(count: number): number;
  /** Standard normal. */
  normal(): number;
  /** Shuffles in place. */
  shuffle<Items extends { length: number; [index: number]: unknown }>(items: Items): Items;
}

/** Spreads each input bit over the word, so that seeds 1 and 2 are unrelated from the first draw. */
function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** Give each trial or sample its own `stream`: results then do not depend on how work is split. */
export function seededRandom(seed: number, stream: number = 0): Random {
  const state = [1, 2, 3, 4].map((word) =>
    scramble(
      scramble(seed + Math.imul(word, 0x9e3779b9)) + scramble(stream + Math.imul(word, 0x7f4a7c15) + 1),
    ),
  );
  const generator = xoroshiro128plusFromState(state);
  const uniform = (): number => uniformFloat64(generator);
  const below = (count: number): number => uniformInt(generator, 0, count - 1);
  return {
    uniform,
    below,
    // Box-Muller transform.
    normal: () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform()),
    shuffle(items) {
      for (let last = items.length - 1; last > 0; last--) {
        const chosen = below(last + 1);
        const moved = items[last];
        items[last] = items[chosen];
        items[chosen] = moved;
      }
      return items;
    },
  };
}
