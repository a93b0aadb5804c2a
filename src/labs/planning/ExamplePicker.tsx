import type { ReactElement } from 'react';
import type { Network } from '../../engine/grid/network';
import { examples } from '../../examples/planning.examples';
import { gridName } from '../../text/grid-name';
import { t } from '../../text/t';
import { Select } from '../../ui/controls/Select';
import { Hint } from '../../ui/layout/Hint';
import { SystemPicker } from '../shared/network/SystemPicker';
import { useOnMyGrid } from '../shared/screen-store';
import { myGrid } from './my-grid';
import { mixOf } from './state';
import { store } from './store';

const EXAMPLES = examples.map(({ title, input }) => ({ label: title, value: input as { network: Network } }));

let latestPick: Network | null = null;

function openProblem(problem: { network: Network }): void {
  latestPick = null;
  store.openExample({ ...problem, ...mixOf(store.get()), view: store.get().view }, gridName(problem.network));
}

async function planOn(network: Network): Promise<void> {
  latestPick = network;
  const state = await myGrid.adapt(store.get(), network, true);
  if (latestPick === network) openProblem(state);
}

export function TestSystemPicker(): ReactElement {
  return <SystemPicker store={store} network={store.use((state) => state.network)} onPick={planOn} />;
}

export function ExamplePicker(): ReactElement | null {
  const network = store.use((state) => state.network);
  const additions = store.use(myGrid.additions);
  return useOnMyGrid(store) ? null : (
    <div className="stack editing-only">
      <Select
        label={t('Example')}
        control="example"
        value={EXAMPLES.find(({ value }) => value.network.name === network.name)?.value ?? null}
        options={EXAMPLES}
        onChange={(example) => example && openProblem(example)}
      />
      {additions && <Hint>{additions}</Hint>}
    </div>
  );
}
