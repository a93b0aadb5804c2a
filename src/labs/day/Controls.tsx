import { nice, sum, tickStep } from 'd3-array';
import type { ReactElement } from 'react';
import { sizesOf, type Sizes } from '../../engine/market/day/market';
import { tidy } from '../../formats/numbers';
import { MAX_CARBON_PRICE, MAX_SIZE_MW } from '../../studies/day/inputs';
import { inCurrency } from '../../text/currency';
import { t } from '../../text/t';
import { Slider } from '../../ui/controls/Slider';
import { Toggle } from '../../ui/controls/Toggle';
import { store } from './store';

const SIZE_TITLES: Record<keyof Sizes, string> = {
  windMw: t('Wind'),
  solarMw: t('Solar'),
  batteryMw: t('Battery'),
};

/** How far each slider goes, in multiples of the grid's load. */
const REACH: Record<keyof Sizes, number> = { windMw: 2, solarMw: 2, batteryMw: 0.6 };

function SizeSlider({ size }: { size: keyof Sizes }): ReactElement {
  const [network, chosenMw] = [store.use((state) => state.network), store.use((state) => state[size])];
  const ownMw = tidy(sizesOf(network)[size]);
  const loadMw =
    sum(network.buses, (bus) => Math.max(0, bus.loadMw)) + sum(network.demands, ({ maxMw }) => maxMw);
  const mostMw = Math.min(MAX_SIZE_MW, nice(0, Math.max(REACH[size] * loadMw, 2 * ownMw) || 100, 5)[1]);
  return (
    <Slider
      control={size}
      label={SIZE_TITLES[size]}
      unit="MW"
      min={0}
      max={mostMw}
      step={tickStep(0, mostMw, 80)}
      limits={[0, MAX_SIZE_MW]}
      value={chosenMw ?? ownMw}
      onChange={(mw) => store.set({ [size]: mw === ownMw ? null : mw })}
    />
  );
}

export function Controls(): ReactElement {
  const { carbonPrice, commitment, secure } = store.use();
  return (
    <>
      <Slider
        main
        control="carbonPrice"
        label={t('Carbon price')}
        unit={inCurrency('$/t')}
        min={0}
        max={150}
        step={1}
        limits={[0, MAX_CARBON_PRICE]}
        value={carbonPrice}
        onChange={(price) => store.set({ carbonPrice: price })}
      />
      <SizeSlider size="windMw" />
      <SizeSlider size="solarMw" />
      <SizeSlider size="batteryMw" />
      <Toggle
        control="commitment"
        label={t('Commitment: starts and least outputs')}
        value={commitment}
        onChange={(on) => store.set({ commitment: on })}
      />
      <Toggle
        control="secure"
        label={t('Security: any one line may trip')}
        value={secure}
        onChange={(on) => store.set({ secure: on })}
      />
    </>
  );
}
