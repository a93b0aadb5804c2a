import { expose } from 'comlink';
import { takeHighsFrom } from '../engine/numerics/highs-source';
import { loadStudy } from '../studies/registry';
import { createStudyHost } from './study-host';

takeHighsFrom(
  () =>
    new Promise((resolve, reject) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }) => (data instanceof WebAssembly.Module ? resolve(data) : reject(data));
      self.postMessage({ highsWanted: port2 }, { transfer: [port2] });
    }),
);

// Updates share the port with the results, so that none can arrive after its result.
expose(createStudyHost(loadStudy, (update, buffers) => self.postMessage({ update }, { transfer: buffers })));
