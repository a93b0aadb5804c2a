import type { ReactElement } from 'react';
import type { Branch, Network } from '../../../engine/grid/network';
import { fullLineExample } from '../../../examples/cournot.examples';
import { describeLineMarket } from '../../../studies/chaos/orbit-sentences';
import { lineName } from '../../../text/grid-words';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Select } from '../../../ui/controls/Select';
import { useOnMyGrid } from '../../shared/screen-store';
import type { View } from '../../shared/view';
import { ExampleButton } from '../controls/ExampleButton';
import { LineLimit } from '../controls/ParameterSlider';
import { SpeedSlider } from '../controls/SweepSliders';
import { RoundSlider, usePickedRound } from '../controls/RoundSlider';
import { HoldOutputs } from '../controls/Settings';
import { leaveNetwork } from '../edits';
import { AreasFigure } from '../figures/AreasFigure';
import { SMALL_FIGURE, TimeSeries } from '../figures/TimeSeries';
import { orbitMeasures } from '../measures';
import { store } from '../store';
import type { Followed, OrbitProps, OrbitRun } from '../use-orbit';
import { useOrbitParts, type OwnParts } from './orbit-parts';

const AREAS = [t('Area 1'), t('Area 2')];

/** The position of the watched line. A pinned grid may have fewer lines than the present one. */
function useWatchedLine(network: Network | null | undefined): { at: number; branch?: Branch } {
  const at = Math.min(
    store.use((state) => state.line),
    (network?.branches.length ?? 0) - 1,
  );
  return { at, branch: network?.branches[at] };
}

function Main({ orbit }: OrbitProps): ReactElement {
  const { round, position } = usePickedRound(orbit);
  const network = orbit?.input.network;
  const { at, branch } = useWatchedLine(network);
  return (
    <div className="chaos-line">
      {orbit && round && !network && <AreasFigure market={orbit.input} round={round} />}
      {branch && (
        <TimeSeries
          orbit={orbit}
          title={t('Flow on line {line}', { line: lineName(branch) })}
          yLabel={t('Flow (MW)')}
          names={[t('From bus {from} to bus {to}', { from: branch.from, to: branch.to })]}
          valuesOf={({ flows }) => [flows[at]]}
          limit={branch.limitMw}
          height={SMALL_FIGURE}
        />
      )}
      <TimeSeries orbit={orbit} height="main" marked={network ? undefined : position} />
    </div>
  );
}

function NetworkControls({ network }: { network: Network }): ReactElement {
  const { at, branch } = useWatchedLine(network);
  const onMyGrid = useOnMyGrid(store);
  return (
    <>
      {branch && (
        <>
          <LineLimit main path={`network.branches.${at}.limitMw`} />
          <Select
            control="line"
            label={t('Line')}
            options={network.branches.map((line, value) => ({ value, label: lineName(line) }))}
            value={at}
            onChange={(line) => store.set({ line })}
          />
        </>
      )}
      <SpeedSlider main={!branch} />
      {/* Behind a full line a price can fall so fast that, without a floor, the firm there is out in one round. */}
      <HoldOutputs />
      {!onMyGrid && (
        <Button control="two-areas" onClick={leaveNetwork}>
          {t('Go back to two areas')}
        </Button>
      )}
    </>
  );
}

function Controls(): ReactElement {
  const unlimited = store.use((state) => state.lineLimit === null);
  const network = store.use((state) => state.network);
  if (network) return <NetworkControls network={network} />;
  return (
    <>
      <LineLimit main />
      <SpeedSlider />
      <RoundSlider />
      <ExampleButton example={fullLineExample} urged={unlimited} control="full-line">
        {t('Example with a full line')}
      </ExampleButton>
    </>
  );
}

/** The prices at the two ends of the line. */
function Beside({ orbit }: OrbitProps): ReactElement {
  const network = orbit?.input.network;
  const { branch } = useWatchedLine(network);
  const ends = branch ? [branch.from, branch.to] : network?.buses.slice(0, 1).map(({ id }) => id);
  const places = ends?.map((bus) => network?.buses.findIndex(({ id }) => id === bus) ?? -1) ?? [0, 1];
  return (
    <TimeSeries
      orbit={orbit}
      title={t('Prices')}
      yLabel={t('Price ($/MWh)')}
      names={ends?.map((bus) => t('Bus {bus}', { bus })) ?? AREAS}
      valuesOf={({ prices }) => places.map((place) => prices[place])}
      height={network ? SMALL_FIGURE : 190}
      fitted
    />
  );
}

const partsOf = (orbit: Followed | null): OwnParts => ({
  sentence: orbit && describeLineMarket(orbit.result, orbit.input),
  figure: <Main orbit={orbit} />,
  controls: <Controls />,
  beside: <Beside orbit={orbit} />,
  measures: () => orbitMeasures(orbit, 'congestion', 'exponent', 'surplus'),
});

export default { useParts: (shared) => useOrbitParts(shared, partsOf, 'line') } satisfies View<OrbitRun>;
