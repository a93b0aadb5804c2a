/** Null under Node, where HiGHS is read from its package. */
export let highsSource: (() => Promise<WebAssembly.Module>) | null = null;

/** In a browser the page fetches and compiles HiGHS once, for all workers. */
export function takeHighsFrom(source: () => Promise<WebAssembly.Module>): void {
  highsSource = source;
}
