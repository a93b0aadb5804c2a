import type { ReactElement } from 'react';
import { contractedPercent, meanOf, withContractedShare, withLoad } from '../../../engine/bidding/changes';
import { bilateralOn, mismatch } from '../../../engine/bidding/from-network';
import type { Network } from '../../../engine/grid/network';
import { nineBus } from '../../../examples/bidding.examples';
import { MAX_PRICE, MAX_VOLUME } from '../../../studies/bidding/inputs';
import { inCurrency } from '../../../text/currency';
import { gridName } from '../../../text/grid-name';
import { lineName } from '../../../text/grid-words';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Choice } from '../../../ui/controls/Choice';
import { NumberField } from '../../../ui/controls/NumberField';
import { Select } from '../../../ui/controls/Select';
import { Slider } from '../../../ui/controls/Slider';
import { Hint } from '../../../ui/layout/Hint';
import { resultOf } from '../../../workers/run-study';
import { SystemPicker } from '../../shared/network/SystemPicker';
import { useOnMyGrid } from '../../shared/screen-store';
import type { Folded } from '../../shared/view';
import { CONTRACT_SOURCE_LABELS, optionsOf } from '../choices';
import { learnerSettings } from '../LearnerSettings';
import { startedOn } from '../on-grid';
import { applyChange, changeBalancing, store } from '../store';

const hundredths = (value: number): number => Number(value.toFixed(2));

async function openSystem(network: Network): Promise<void> {
  const balancing = await resultOf('balancing-proposal', { network });
  store.openExample(startedOn(store.get(), balancing), gridName(network));
}

function openNineBus(): void {
  const state = store.get();
  store.openExample(
    { ...state, balancing: nineBus, experiment: { ...state.experiment, fitValues: false } },
    t('Nine-bus balancing'),
  );
}

function NetworkFields(): ReactElement {
  const onMyGrid = useOnMyGrid(store);
  const { network, watchedLine } = store.use(({ balancing }) => balancing);
  return (
    <>
      <SystemPicker store={store} network={network} onPick={openSystem} />
      <Select
        control="watched-line"
        label={t('Line to tighten')}
        value={watchedLine}
        options={network.branches.map((branch, value) => ({ value, label: lineName(branch) }))}
        onChange={(line) => changeBalancing({ watchedLine: line })}
      />
      <Hint>
        {t(
          'A click on a line of the diagram chooses it too. A generator’s offer on the Network screen is its true cost here.',
        )}
      </Hint>
      {!onMyGrid && (
        <Button control="example" onClick={openNineBus}>
          {t('Back to the nine-bus example')}
        </Button>
      )}
    </>
  );
}

function ContractSource(): ReactElement {
  const { balancing, bilateral } = store.use();
  return (
    <>
      <Choice
        control="contracts-from"
        label={t('Contracts come from')}
        value={balancing.contractsFrom}
        options={optionsOf(CONTRACT_SOURCE_LABELS)}
        onChange={(contractsFrom) => changeBalancing({ contractsFrom })}
      />
      {balancing.contractsFrom === 'bilateral' && (
        <Button
          control="replace-traders"
          variant={mismatch(balancing, bilateral) ? 'primary' : undefined}
          onClick={() =>
            store.set({
              bilateral: { ...bilateralOn(balancing), fixedCost: store.get().bilateral.fixedCost },
            })
          }
        >
          {t('Replace its traders with this network’s')}
        </Button>
      )}
    </>
  );
}

function LoadAndContracts(): ReactElement {
  const onMyGrid = useOnMyGrid(store);
  const balancing = store.use((state) => state.balancing);
  const { retailers, contractsFrom } = balancing;
  const flexiblePercent = (100 * meanOf(retailers, 'flexibleMw')) / meanOf(retailers, 'loadMw') || 0;
  const setFlexible = (percent: number): void =>
    changeBalancing({
      retailers: retailers.map((one) => ({ ...one, flexibleMw: hundredths((one.loadMw * percent) / 100) })),
    });
  return (
    <>
      <ContractSource />
      {contractsFrom === 'table' ? (
        <>
          {!onMyGrid && (
            <NumberField
              control="expected-load"
              label={t('Expected load')}
              unit={t('MW each')}
              min={0}
              max={MAX_VOLUME}
              step={1}
              value={hundredths(meanOf(retailers, 'loadMw'))}
              onChange={(each) => applyChange(withLoad, each)}
            />
          )}
          <Slider
            control="contracted-share"
            label={t('Contracted share')}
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
        <Hint>
          {t(
            'The contracts are those of the bilateral market’s last round, and the expected loads are what its buyers asked for.',
          )}
        </Hint>
      )}
      <Slider
        control="flexible-load"
        label={t('Flexible load')}
        unit="%"
        min={0}
        max={30}
        step={1}
        limits={[0, 100]}
        value={hundredths(flexiblePercent)}
        onChange={setFlexible}
      />
      <Hint>{t('A retailer with flexible load learns to offer it, beside the generators.')}</Hint>
    </>
  );
}

function PriceRange(): ReactElement {
  const { priceFloor, priceCeiling } = store.use(({ balancing }) => balancing);
  const price = { unit: inCurrency('$/MWh'), min: -MAX_PRICE, max: MAX_PRICE, step: 1 };
  return (
    <>
      <NumberField
        control="price-floor"
        label={t('Lowest price')}
        {...price}
        value={priceFloor}
        onChange={(value) => changeBalancing({ priceFloor: value })}
      />
      <NumberField
        control="price-ceiling"
        label={t('Highest price')}
        {...price}
        value={priceCeiling}
        onChange={(value) => changeBalancing({ priceCeiling: value })}
      />
    </>
  );
}

export const BALANCING_SETTINGS: Folded[] = [
  { id: 'network', title: t('Network'), content: <NetworkFields /> },
  { id: 'load', title: t('Load and contracts'), content: <LoadAndContracts /> },
  { id: 'price-range', title: t('Price range'), content: <PriceRange /> },
  ...learnerSettings({ withTrials: true }),
];
