import highsUrl from 'highs/runtime?url';

let compiling: Promise<WebAssembly.Module> | null = null;

/** Not streamed, because some hosts serve WebAssembly under another type. */
async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch(highsUrl);
  if (!response.ok) throw new Error(`${response.status} ${highsUrl}`);
  return WebAssembly.compile(await response.arrayBuffer());
}

/** Hands the worker the one compiled solver when it asks. */
export function lendHighsTo(worker: Worker): Worker {
  worker.addEventListener('message', ({ data }: MessageEvent<{ highsWanted?: MessagePort }>) => {
    const port = data.highsWanted;
    if (!port) return;
    (compiling ??= compile()).then(
      (module) => port.postMessage(module),
      (error: unknown) => {
        compiling = null;
        port.postMessage(error);
      },
    );
  });
  return worker;
}
