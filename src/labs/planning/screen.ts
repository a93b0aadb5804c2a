import { t } from '../../text/t';
import { defineScreen } from '../shared/screen';
import { fieldNames } from './field-names';
import { myGrid } from './my-grid';
import { store } from './store';
import { useSearch } from './use-search';

export default defineScreen({
  store,
  useShared: useSearch,
  fieldNames,
  myGrid,
  views: [
    { id: 'search', label: t('The search'), load: () => import('./views/search.view') },
    { id: 'compare', label: t('Before and after'), load: () => import('./views/compare.view') },
    { id: 'hand', label: t('Build by hand'), load: () => import('./views/hand.view'), preload: true },
    {
      id: 'mix',
      label: t('Which plants get built'),
      load: () => import('./views/mix.view'),
      ignoresGrid: true,
    },
  ],
});
