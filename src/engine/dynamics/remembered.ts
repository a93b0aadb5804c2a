const MOST_REMEMBERED = 16;

/** Keeps the answers for the last few keys. Further arguments must follow from the key. */
export function remembered<Rest extends unknown[], Answer>(
  work: (key: string, ...rest: Rest) => Answer,
): (key: string, ...rest: Rest) => Answer {
  const answers = new Map<string, Answer>();
  return (key, ...rest) => {
    const known = answers.get(key);
    if (known) return known;
    const answer = work(key, ...rest);
    if (answers.size === MOST_REMEMBERED) answers.delete([...answers.keys()][0]);
    answers.set(key, answer);
    return answer;
  };
}
