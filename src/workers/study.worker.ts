import { expose } from 'comlink';
import { takeHighsFrom } from '../engine/numerics/highs-source';
import { loadStudy } from '../studies/registry';
import { borrowHighs } from './borrow-highs';
import { createStudyHost } from './study-host';

takeHighsFrom(borrowHighs);

// Updates share the port with the results, so that none can arrive after its result.
expose(createStudyHost(loadStudy, (update, buffers) => self.postMessage({ update }, { transfer: buffers })));
