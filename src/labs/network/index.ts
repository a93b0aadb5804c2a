export { NetworkScreen as Screen } from './NetworkScreen';
export { openFiles } from './case-files';
export { store } from './store';
