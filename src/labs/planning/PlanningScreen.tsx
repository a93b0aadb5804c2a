import type { ReactElement } from 'react';
import { useHandView } from './hand-view';
import { PlanningLayout } from './PlanningLayout';
import { compareView, searchView } from './search-views';
import { store } from './store';
import { useSearch } from './use-search';

export function PlanningScreen(): ReactElement {
  const state = store.use();
  const search = useSearch(state);
  const handView = useHandView(state, search);
  const view =
    state.view === 'hand' ? handView : { search: searchView, compare: compareView }[state.view](search);
  return <PlanningLayout {...view} />;
}
