export { ReservesScreen as Screen } from './ReservesScreen';
export { store } from './store';
