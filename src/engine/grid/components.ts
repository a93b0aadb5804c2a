/** For each of `count` things, the first of those that the pairs join it to. A pair that starts with −1 joins nothing. */
export function firstJoined(count: number, from: ArrayLike<number>, to: ArrayLike<number>): Int32Array {
  const parent = new Int32Array(count).map((_, at) => at);
  const rootOf = (start: number): number => {
    let at = start;
    while (parent[at] !== at) at = parent[at] = parent[parent[at]];
    return at;
  };
  for (let pair = 0; pair < from.length; pair++) {
    if (from[pair] < 0) continue;
    const one = rootOf(from[pair]);
    const other = rootOf(to[pair]);
    parent[Math.max(one, other)] = Math.min(one, other);
  }
  for (let at = 0; at < count; at++) parent[at] = parent[parent[at]];
  return parent;
}
