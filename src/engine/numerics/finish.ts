/** Runs a calculation that yields as it goes to its end, and returns its result. */
export function finish<Result>(steps: Generator<unknown, Result, void>): Result {
  for (let next = steps.next(); ; next = steps.next()) if (next.done) return next.value;
}
