import type { ReactElement } from 'react';
import type { Option } from '../../ui/controls/Select';
import { ViewTabs } from '../shared/ViewTabs';
import { store, type CongestionState } from './store';

const VIEWS: Option<CongestionState['view']>[] = [
  { value: 'relieve', label: 'Relieve it' },
  { value: 'pay', label: 'Pay for it' },
  { value: 'cut', label: 'Cut trades' },
  { value: 'zones', label: 'Draw zones' },
];

export const CongestionTabs = (): ReactElement => <ViewTabs store={store} views={VIEWS} />;
