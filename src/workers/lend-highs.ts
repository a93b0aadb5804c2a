import highsUrl from 'highs/runtime?url';
import type { HighsRequest } from './borrow-highs';

let fetching: Promise<{ bytes: ArrayBuffer; module: WebAssembly.Module }> | null = null;

/** Not streamed, because some hosts serve WebAssembly under another type. */
async function fetchHighs(): NonNullable<typeof fetching> {
  const response = await fetch(highsUrl);
  if (!response.ok) throw new Error(`${response.status} ${highsUrl}`);
  const bytes = await response.arrayBuffer();
  return { bytes, module: await WebAssembly.compile(bytes) };
}

async function answer({ port, as }: HighsRequest): Promise<void> {
  try {
    port.postMessage((await (fetching ??= fetchHighs()))[as]);
  } catch (error) {
    fetching = null;
    port.postMessage(new Error((error as Error).message));
  }
}

/** Hands the worker the one compiled solver when it asks. */
export function lendHighsTo(worker: Worker): Worker {
  worker.addEventListener('message', ({ data }: MessageEvent<{ highsRequest?: HighsRequest }>) => {
    if (data.highsRequest) void answer(data.highsRequest);
  });
  return worker;
}
