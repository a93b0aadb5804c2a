import workerUrl from './study.worker?worker&url';

/** Holds back the page's messages until the worker proper has loaded and listens. */
// eslint-disable-next-line project/no-loose-text -- a script
const starterFor = (url: string): string => `
  const early = [];
  onmessage = (event) => early.push(event);
  import(${JSON.stringify(url)}).then(() => {
    onmessage = null;
    for (const { data, ports } of early) dispatchEvent(new MessageEvent('message', { data, ports: [...ports] }));
  }, reportError);`;

export function spawnWorker(): Worker {
  if (origin !== 'null') return new Worker(workerUrl, { type: 'module' });
  // A sandboxed frame has no origin, and may start a worker only from a script of its own making.
  const starter = starterFor(new URL(workerUrl, location.href).href);
  return new Worker(URL.createObjectURL(new Blob([starter], { type: 'text/javascript' })));
}
