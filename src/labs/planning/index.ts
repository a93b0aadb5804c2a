export { PlanningScreen as Screen } from './PlanningScreen';
export { store } from './store';
