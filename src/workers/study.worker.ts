import { expose, proxy } from 'comlink';
import { takeHighsFrom } from '../engine/numerics/highs-source';
import { loadStudy } from '../studies/registry';
import { borrowHighs } from './borrow-highs';
import type { Easel } from './diagram-painter';
import { createStudyHost } from './study-host';

takeHighsFrom(borrowHighs);

// Updates share the port with the results, so that none can arrive after its result.
const host = createStudyHost(loadStudy, (update, buffers) =>
  self.postMessage({ update }, { transfer: buffers }),
);
const openPainter = async (easel: Easel): Promise<unknown> =>
  proxy((await import('./diagram-painter')).diagramPainter(easel));
expose({ ...host, openPainter });
