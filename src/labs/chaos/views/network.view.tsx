import { useMemo, type ReactElement } from 'react';
import type { CournotMarket } from '../../../engine/dynamics/market';
import { firstGameOn } from '../../../engine/dynamics/first-game';
import { onBuses } from '../../../engine/dynamics/network-market';
import { newDemand, newGenerator, polynomialCurve } from '../../../engine/grid/elements';
import type { Network } from '../../../engine/grid/network';
import { fiveBus } from '../../../examples/cournot.examples';
import { formatNumber } from '../../../formats/numbers';
import { Button } from '../../../ui/controls/Button';
import { notify } from '../../../ui/notices';
import { NetworkFigure } from '../../shared/network/NetworkFigure';
import { SystemPicker } from '../../shared/network/SystemPicker';
import type { View } from '../../shared/view';
import { captionOf } from '../caption';
import { ExampleButton } from '../controls/ExampleButton';
import { NETWORK_TABLES } from '../controls/NetworkTables';
import { SpeedSlider } from '../controls/ParameterSlider';
import { RoundSlider, usePickedRound } from '../controls/RoundSlider';
import { leaveNetwork, openExample } from '../edits';
import { TimeSeries } from '../figures/TimeSeries';
import { orbitMeasures } from '../measures';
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
      newGenerator(bus, polynomialCurve(cost), { name: `Firm ${at + 1}`, maxMw: null }),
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
  const busValues = useMemo(() => round && { label: 'Price', unit: '$/MWh', values: round.prices }, [round]);
  return (
    <NetworkFigure
      title="Firms on the network"
      height="main"
      caption={orbit && round ? `Round ${round.round}. ${captionOf(orbit.input)}` : network.name}
      {...{ network, busValues }}
      flowMw={round?.flows}
      generatorMw={round?.outputs}
      demandMw={round?.consumption}
    />
  );
}

function takeGrid(grid: Network): void {
  const { loadShare, topSpeeds, ...market } = firstGameOn(grid);
  const [x, y] = [0, 1].map((firm) => ({ parameter: `firms.${firm}.speed`, from: 0, to: topSpeeds[firm] }));
  openExample({ ...market, sweep: y, map: { x, y } }, grid.name);
  if (loadShare < 1)
    notify(
      'info',
      `Demand is set to ${formatNumber(100 * loadShare)}% of the grid’s load, so that the game starts with room on every line.`,
    );
}

function Controls(): ReactElement {
  const network = store.use((state) => state.network);
  return (
    <>
      <SpeedSlider main />
      <RoundSlider />
      <SystemPicker store={store} network={network} control="network" onPick={takeGrid} />
      <div className="row">
        <ExampleButton example={fiveBus} urged={!network} control="five-bus">
          Five-bus example
        </ExampleButton>
        {network && <Button onClick={leaveNetwork}>Two areas</Button>}
      </div>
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

export default { useParts: (shared) => useOrbitParts(shared, partsOf) } satisfies View<OrbitRun>;
