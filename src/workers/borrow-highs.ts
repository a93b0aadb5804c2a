export interface HighsRequest {
  port: MessagePort;
  as: 'module' | 'bytes';
}

function ask<Answer>(as: HighsRequest['as']): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const { port1, port2: port } = new MessageChannel();
    port1.onmessage = ({ data }) => (data instanceof Error ? reject(data) : resolve(data));
    port1.onmessageerror = reject;
    self.postMessage({ highsRequest: { port, as } }, { transfer: [port] });
  });
}

/** A page on file:// may not pass a compiled module to its workers, so there each compiles the page's bytes. */
export function borrowHighs(): Promise<WebAssembly.Module> {
  return ask<WebAssembly.Module>('module').catch(async () =>
    WebAssembly.compile(await ask<ArrayBuffer>('bytes')),
  );
}
