export { ChaosScreen as Screen } from './ChaosScreen';
export { store } from './store';
