import { useMemo, type ReactElement } from 'react';
import type { CournotMarket } from '../../../engine/dynamics/market';
import { onBuses } from '../../../engine/dynamics/network-market';
import { newDemand, newGenerator, polynomialCurve } from '../../../engine/grid/elements';
import type { Network } from '../../../engine/grid/network';
import { fiveBus } from '../../../examples/cournot.examples';
import { firmName } from '../../../studies/chaos/names';
import { inCurrency } from '../../../text/currency';
import { gridName } from '../../../text/grid-name';
import { inPercent } from '../../../text/quantities';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { notify } from '../../../ui/notices';
import { NetworkFigure } from '../../shared/network/NetworkFigure';
import { SystemPicker } from '../../shared/network/SystemPicker';
import { useOnMyGrid } from '../../shared/screen-store';
import type { View } from '../../shared/view';
import { roundCaption } from '../caption';
import { ExampleButton } from '../controls/ExampleButton';
import { NETWORK_TABLES } from '../controls/NetworkTables';
import { SpeedSlider } from '../controls/SweepSliders';
import { RoundSlider, usePickedRound } from '../controls/RoundSlider';
import { leaveNetwork } from '../edits';
import { TimeSeries } from '../figures/TimeSeries';
import { orbitMeasures } from '../measures';
import { myGrid } from '../my-grid';
import { store } from '../store';
import { useMarket } from '../use-market';
import type { Followed, OrbitProps, OrbitRun } from '../use-orbit';
import { useOrbitParts, type OwnParts } from './orbit-parts';

/** The grid with the firms as its generators. */
function drawnNetwork(market: CournotMarket): Network {
  const { network, firms, demands } = onBuses(market);
  return {
    ...network,
    generators: firms.map(({ bus, cost }, at) =>
      newGenerator(bus, polynomialCurve(cost), { name: firmName(at), maxMw: null }),
    ),
    demands: demands.map(({ bus, intercept, slope }) =>
      newDemand(bus, polynomialCurve(intercept, -slope / 2), { maxMw: intercept / slope }),
    ),
  };
}

function Main({ orbit }: OrbitProps): ReactElement {
  const firmCount = store.use(({ firms }) => firms.length);
  const market = useMarket(...Array.from({ length: firmCount }, (_, firm) => `firms.${firm}.speed`));
  const network = useMemo(() => drawnNetwork(market), [market]);
  const picked = usePickedRound(orbit).round;
  // The last orbit may be of another grid, or the grid may have none.
  const fits = orbit && JSON.stringify(drawnNetwork(orbit.input)) === JSON.stringify(network);
  const round = fits ? picked : undefined;
  const busValues = useMemo(
    () => round && { label: t('Price'), unit: inCurrency('$/MWh'), values: round.prices },
    [round],
  );
  return (
    <NetworkFigure
      title={t('Firms on the network')}
      height="main"
      caption={orbit && round ? roundCaption(orbit.input, round.round) : gridName(network)}
      {...{ network, busValues }}
      flowMw={round?.flows}
      generatorMw={round?.outputs}
      demandMw={round?.consumption}
    />
  );
}

async function openSystem(system: Network): Promise<void> {
  const state = await myGrid.adapt(store.get(), system, true);
  store.openExample(state, gridName(system));
  const { loadShare = 1 } = state.proposal ?? {};
  if (loadShare < 1)
    notify(
      'info',
      t('Demand is set to {share} of the grid’s load, so that the game starts with room on every line.', {
        share: inPercent(loadShare, 1),
      }),
    );
}

function Controls(): ReactElement {
  const network = store.use((state) => state.network);
  const onMyGrid = useOnMyGrid(store);
  return (
    <>
      <SpeedSlider main />
      <RoundSlider />
      <SystemPicker store={store} network={network} control="network" onPick={openSystem} />
      {!onMyGrid && (
        <div className="row">
          <ExampleButton example={fiveBus} urged={!network} control="five-bus">
            {t('Five-bus example')}
          </ExampleButton>
          {network && (
            <Button control="two-areas" onClick={leaveNetwork}>
              {t('Two areas')}
            </Button>
          )}
        </div>
      )}
    </>
  );
}

function Beside({ orbit }: OrbitProps): ReactElement {
  return <TimeSeries orbit={orbit} marked={usePickedRound(orbit).position} height={190} />;
}

const partsOf = (orbit: Followed | null): OwnParts => ({
  figure: <Main orbit={orbit} />,
  controls: <Controls />,
  beside: <Beside orbit={orbit} />,
  details: NETWORK_TABLES,
  measures: () => orbitMeasures(orbit, 'congestion', 'exponent', 'surplus'),
});

export default { useParts: (shared) => useOrbitParts(shared, partsOf, 'line') } satisfies View<OrbitRun>;
