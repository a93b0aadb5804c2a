export { openFiles } from './opening';
export { PricesScreen as Screen } from './PricesScreen';
export { store } from './store';
