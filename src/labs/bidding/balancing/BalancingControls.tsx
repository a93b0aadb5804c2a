import { max, minIndex, nice } from 'd3-array';
import { memo, type ReactElement } from 'react';
import { bilateralOn, mismatch, tradingOn } from '../../../engine/bidding/from-network';
import { lineName } from '../../../engine/grid/elements';
import type { Network } from '../../../engine/grid/network';
import { nineBus } from '../../../examples/bidding.examples';
import {
  contractedPercent,
  meanOf,
  withContractedShare,
  withLineLimit,
  withLoad,
} from '../../../studies/bidding/changes';
import { MAX_PRICE, MAX_VOLUME } from '../../../studies/bidding/inputs';
import { Button } from '../../../ui/controls/Button';
import { Choice } from '../../../ui/controls/Choice';
import { NumberField } from '../../../ui/controls/NumberField';
import { Select } from '../../../ui/controls/Select';
import { Slider } from '../../../ui/controls/Slider';
import { Toggle } from '../../../ui/controls/Toggle';
import { Fold } from '../../../ui/layout/Fold';
import { NetworkPicker } from '../../shared/network/NetworkPicker';
import { LearnerSettings } from '../LearnerSettings';
import { SeatPicker, StudentControls } from '../Playing';
import { applyChange, store, type BiddingState } from '../store';
import { ClearingChoice } from './ClearingChoice';

export function changeBalancing(fields: Partial<BiddingState['balancing']>): void {
  store.update((draft) => Object.assign(draft.balancing, fields));
}

const hundredths = (value: number): number => Number(value.toFixed(2));

function LineLimit(): ReactElement {
  const { network, watchedLine, retailers } = store.use(({ balancing }) => balancing);
  const line = network.branches[watchedLine];
  if (!line) return <p className="hint">This network has no line to tighten.</p>;
  const top = nice(0, 1.2 * Math.max(10, max(retailers, ({ loadMw }) => loadMw) ?? 0), 10)[1];
  if (line.limitMw === null)
    return (
      <Button control="line-limit" onClick={() => applyChange(withLineLimit, top)}>
        Put a limit on line {lineName(line)}
      </Button>
    );
  return (
    <Slider
      main
      control="line-limit"
      label={`Limit of line ${lineName(line)}`}
      unit="MW"
      min={Math.round(top / 6)}
      max={top}
      step={1}
      limits={[0.01, MAX_VOLUME]}
      value={line.limitMw}
      onChange={(limitMw) => applyChange(withLineLimit, limitMw)}
    />
  );
}

export const BalancingControls = memo(function BalancingControls(): ReactElement {
  const { balancing, bilateral } = store.use();
  return (
    <>
      <LineLimit />
      <ClearingChoice />
      <Slider
        control="forecast-error"
        label="Forecast error"
        unit="% more load"
        min={-30}
        max={30}
        step={1}
        limits={[-100, 100]}
        value={balancing.forecastErrorPercent}
        onChange={(forecastErrorPercent) => changeBalancing({ forecastErrorPercent })}
      />
      <Choice
        control="contracts-from"
        label="Contracts come from"
        value={balancing.contractsFrom}
        options={
          [
            { value: 'table', label: 'The tables' },
            { value: 'bilateral', label: 'The bilateral market' },
          ] as const
        }
        onChange={(contractsFrom) => changeBalancing({ contractsFrom })}
      />
      {balancing.contractsFrom === 'bilateral' && mismatch(balancing, bilateral) && (
        <Button variant="primary" onClick={() => store.set({ bilateral: bilateralOn(balancing) })}>
          Replace its traders with this network's
        </Button>
      )}
      <Toggle
        control="decreases"
        label="Accept bids for decreases"
        value={balancing.decreases}
        onChange={(decreases) => changeBalancing({ decreases })}
      />
      <SeatPicker market="balancing" />
      <StudentControls market="balancing" />
    </>
  );
});

function takeNetwork(network: Network): void {
  const tightest = minIndex(network.branches, ({ inService, limitMw }) => (inService ? limitMw : null));
  changeBalancing({ ...tradingOn(network), watchedLine: Math.max(0, tightest), contractsFrom: 'table' });
}

function NetworkFold(): ReactElement {
  const { network, watchedLine } = store.use(({ balancing }) => balancing);
  return (
    <Fold title="Network">
      <NetworkPicker network={network} onPick={takeNetwork} />
      <Select
        label="Line to tighten"
        value={watchedLine}
        options={network.branches.map((branch, value) => ({ value, label: lineName(branch) }))}
        onChange={(line) => changeBalancing({ watchedLine: line })}
      />
      <p className="hint">
        A click on a line of the diagram chooses it too. A generator's offer on the Network screen is its true
        cost here.
      </p>
      <Button onClick={() => store.open({ ...store.get(), balancing: nineBus })}>
        Back to the nine-bus example
      </Button>
    </Fold>
  );
}

function LoadFold(): ReactElement {
  const balancing = store.use((state) => state.balancing);
  const { retailers, contractsFrom } = balancing;
  const flexiblePercent = (100 * meanOf(retailers, 'flexibleMw')) / meanOf(retailers, 'loadMw') || 0;
  const setFlexible = (percent: number): void =>
    changeBalancing({
      retailers: retailers.map((one) => ({ ...one, flexibleMw: hundredths((one.loadMw * percent) / 100) })),
    });
  return (
    <Fold title="Load and contracts">
      {contractsFrom === 'table' ? (
        <>
          <NumberField
            label="Expected load"
            unit="MW each"
            min={0}
            max={MAX_VOLUME}
            step={1}
            value={hundredths(meanOf(retailers, 'loadMw'))}
            onChange={(each) => applyChange(withLoad, each)}
          />
          <Slider
            label="Contracted share"
            unit="%"
            min={40}
            max={130}
            step={1}
            limits={[1, 200]}
            value={hundredths(contractedPercent(balancing))}
            onChange={(percent) => applyChange(withContractedShare, percent)}
          />
        </>
      ) : (
        <p className="hint">
          The contracts are those of the bilateral market's last round, and the expected loads are what its
          buyers asked for.
        </p>
      )}
      <Slider
        label="Flexible load"
        unit="%"
        min={0}
        max={30}
        step={1}
        limits={[0, 100]}
        value={hundredths(flexiblePercent)}
        onChange={setFlexible}
      />
      <p className="hint">A retailer with flexible load learns to offer it, beside the generators.</p>
    </Fold>
  );
}

export const BalancingSettings = memo(function BalancingSettings(): ReactElement {
  const { priceFloor, priceCeiling } = store.use(({ balancing }) => balancing);
  const price = { unit: '$/MWh', min: -MAX_PRICE, max: MAX_PRICE, step: 1 };
  return (
    <>
      <NetworkFold />
      <LoadFold />
      <Fold title="Price range">
        <NumberField
          label="Lowest price"
          {...price}
          value={priceFloor}
          onChange={(value) => changeBalancing({ priceFloor: value })}
        />
        <NumberField
          label="Highest price"
          {...price}
          value={priceCeiling}
          onChange={(value) => changeBalancing({ priceCeiling: value })}
        />
      </Fold>
      <LearnerSettings withTrials />
    </>
  );
});
