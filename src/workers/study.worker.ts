import { expose } from 'comlink';
import { loadStudy } from '../studies/registry';
import { createStudyHost } from './study-host';

// Updates share the port with the results, so that none can arrive after its result.
expose(createStudyHost(loadStudy, (update, buffers) => self.postMessage({ update }, { transfer: buffers })));
