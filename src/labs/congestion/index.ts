export { CongestionScreen as Screen } from './CongestionScreen';
export { store } from './store';
