import { group } from 'd3-array';
import { useMemo, type ReactElement } from 'react';
import type { ImbalanceAccount } from '../../../engine/bidding/accounts';
import { loadedNetwork, runningGenerators, type BalancingSetup } from '../../../engine/bidding/participants';
import { generatorName } from '../../../engine/grid/names';
import { t } from '../../../text/t';
import { NetworkFigure } from '../../shared/network/NetworkFigure';
import { useIsPinned } from '../../shared/screen-store';
import { changeBalancing, store } from '../store';

interface Props {
  setup: BalancingSetup;
  caption: string;
  flowMw?: number[] | null;
  accounts?: ImbalanceAccount[];
}

export function GridFigure({ setup, caption, flowMw, accounts }: Props): ReactElement {
  const watchedLine = store.use(({ balancing }) => balancing.watchedLine);
  const isPinned = useIsPinned();
  const selected = useMemo(() => ({ kind: 'branch' as const, index: watchedLine }), [watchedLine]);
  const network = useMemo(() => loadedNetwork(setup), [setup]);
  const busNotes = useMemo(() => {
    const here = group(runningGenerators(network), (at) => network.generators[at].bus);
    return network.buses.map(({ id }) => {
      const [only, ...others] = here.get(id) ?? [];
      // The diagram already labels a generator that has a name of its own.
      return only === undefined || others.length > 0 || network.generators[only].name
        ? null
        : generatorName(network, only);
    });
  }, [network]);
  const generatorMw = useMemo(() => {
    if (!accounts) return undefined;
    const outputs: (number | null)[] = network.generators.map(() => null);
    runningGenerators(network).forEach((generator, at) => (outputs[generator] = accounts[at].injectionMw));
    return outputs;
  }, [network, accounts]);
  return (
    <NetworkFigure
      title={t('Flows')}
      height="main"
      {...{ caption, network, busNotes, generatorMw, selected }}
      flowMw={flowMw ?? undefined}
      onSelect={
        isPinned
          ? undefined
          : (part) => part?.kind === 'branch' && changeBalancing({ watchedLine: part.index })
      }
    />
  );
}
