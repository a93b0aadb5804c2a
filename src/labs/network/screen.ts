import { defineScreen } from '../shared/screen';
import { store } from './store';

export default defineScreen({ store, fieldNames: () => ({}), views: [] });
