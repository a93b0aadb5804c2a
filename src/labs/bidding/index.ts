export { BiddingScreen as Screen } from './BiddingScreen';
export { store } from './store';
