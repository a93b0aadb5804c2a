import type { ReactElement } from 'react';
import type { Network } from '../../engine/grid/network';
import { examples, THREE_LEVELS } from '../../examples/planning.examples';
import { comfortableSearch } from '../../studies/planning/inputs';
import { t } from '../../text/t';
import { Select } from '../../ui/controls/Select';
import { resultOf } from '../../workers/run-study';
import { SystemPicker } from '../shared/network/SystemPicker';
import { useOnMyGrid } from '../shared/screen-store';
import { store } from './store';

const EXAMPLES = examples.map(({ title, input }) => ({ label: title, value: input as { network: Network } }));

let latestPick: Network | null = null;

function openProblem(problem: { network: Network }): void {
  latestPick = null;
  store.openExample({ ...problem, view: store.get().view }, problem.network.name);
}

async function planOn(network: Network): Promise<void> {
  latestPick = network;
  const problem = { network, corridors: await resultOf('corridors', { network }), levels: THREE_LEVELS };
  if (latestPick === network) openProblem({ ...problem, ...comfortableSearch(problem) });
}

export function ExamplePicker(): ReactElement | null {
  const network = store.use((state) => state.network);
  return useOnMyGrid(store) ? null : (
    <div className="stack editing-only">
      <Select
        label={t('Example')}
        control="example"
        value={EXAMPLES.find(({ value }) => value.network.name === network.name)?.value ?? null}
        options={EXAMPLES}
        onChange={(example) => example && openProblem(example)}
      />
      <SystemPicker store={store} network={network} onPick={planOn} />
    </div>
  );
}
