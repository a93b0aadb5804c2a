import type { ReactElement } from 'react';
import { PROFILES, shareAt } from '../../engine/market/day/market';
import { tidy } from '../../formats/numbers';
import { DAY_HOURS, MAX_HOURS, MAX_PRICE, MAX_SEARCH_SECONDS } from '../../studies/day/inputs';
import { MAX_LOAD_SCALE } from '../../studies/network/inputs';
import { inCurrency } from '../../text/currency';
import { t } from '../../text/t';
import { NumberField } from '../../ui/controls/NumberField';
import { Hint } from '../../ui/layout/Hint';
import { useOnMyGrid } from '../shared/screen-store';
import type { Folded } from '../shared/view';
import { store, type DayState } from './store';
import { Systems } from './Systems';

interface PercentProps {
  label: string;
  unit: string;
  value: number | null;
  max?: number;
  /** What an empty field stands for, where it may be empty. */
  blank?: string;
  set(draft: DayState, fraction: never): unknown;
}

/** Holds a fraction and shows a percentage. */
function PercentField({ value, set, max = 100, blank, ...field }: PercentProps): ReactElement {
  const onChange = (percent: number | null): void =>
    store.update((draft) => set(draft, (percent === null ? null : tidy(percent / 100)) as never));
  const [shared, percent] = [{ ...field, min: 0, max, onChange }, value === null ? null : tidy(100 * value)];
  return blank ? (
    <NumberField {...shared} blank={blank} value={percent} />
  ) : (
    <NumberField {...shared} value={percent ?? 0} />
  );
}

/** A profile of its own for every hour is cut short or repeated to fit. */
function setHours(hours: number): void {
  store.update((draft) => {
    draft.hours = hours;
    for (const name of PROFILES) {
      const profile = draft.profiles[name];
      if (profile.length !== DAY_HOURS)
        draft.profiles[name] = Array.from({ length: hours }, (_, at) => shareAt(profile, at));
    }
  });
}

function LoadSettings(): ReactElement {
  const { hours, loadScale, lostLoadPrice } = store.use();
  return (
    <div className="stack">
      <PercentField
        label={t('Load')}
        unit={t('% of the grid’s')}
        max={100 * MAX_LOAD_SCALE}
        value={loadScale}
        set={(draft, scale) => (draft.loadScale = scale)}
      />
      <NumberField
        control="lostLoadPrice"
        label={t('Value of lost load')}
        unit={inCurrency('$/MWh')}
        min={0}
        max={MAX_PRICE}
        blank={t('infinite')}
        value={lostLoadPrice}
        onChange={(price: number | null) => store.set({ lostLoadPrice: price })}
      />
      <NumberField
        control="hours"
        integer
        label={t('Hours to schedule')}
        min={1}
        max={MAX_HOURS}
        value={hours}
        onChange={setHours}
      />
    </div>
  );
}

const STANDBY = [
  {
    product: 'reserve',
    needed: t('Reserve needed'),
    offered: t('Reserve offered'),
    price: t('Reserve offer price'),
  },
  {
    product: 'regulation',
    needed: t('Regulation needed'),
    offered: t('Regulation offered'),
    price: t('Regulation offer price'),
  },
] as const;

function RampAndReserveSettings(): ReactElement {
  const state = store.use();
  const ramp = { unit: t('% of capacity/h'), blank: t('unlimited') };
  return (
    <div className="stack">
      <PercentField
        {...ramp}
        label={t('Ramp up')}
        value={state.rampUp}
        set={(draft, share) => (draft.rampUp = share)}
      />
      <PercentField
        {...ramp}
        label={t('Ramp down')}
        value={state.rampDown}
        set={(draft, share) => (draft.rampDown = share)}
      />
      {STANDBY.map(({ product, needed, offered, price }) => (
        <div key={product} className="stack">
          <PercentField
            label={needed}
            unit={t('% of load')}
            value={state[`${product}Share`]}
            set={(draft, share) => (draft[`${product}Share`] = share)}
          />
          {state[`${product}Share`] > 0 && (
            <>
              <PercentField
                label={offered}
                unit={t('% of capacity')}
                value={state.standbyOffers[product].share}
                set={(draft, share) => (draft.standbyOffers[product].share = share)}
              />
              <NumberField
                label={price}
                unit={inCurrency('$/MWh')}
                min={0}
                max={MAX_PRICE}
                value={state.standbyOffers[product].price}
                onChange={(value) => store.update((draft) => (draft.standbyOffers[product].price = value))}
              />
            </>
          )}
        </div>
      ))}
      {state.reserveShare + state.regulationShare > 0 && (
        <PercentField
          label={t('Knee')}
          unit={t('% of capacity')}
          blank={t('none')}
          value={state.knee}
          set={(draft, share) => (draft.knee = share)}
        />
      )}
      <Hint>{t('These apply to every unit but wind and solar.')}</Hint>
    </div>
  );
}

function SearchSettings(): ReactElement {
  const { gap, searchSeconds } = store.use();
  return (
    <div className="stack">
      <PercentField
        label={t('Stop at a gap of')}
        unit="%"
        blank={t('automatic')}
        value={gap}
        set={(draft, share) => (draft.gap = share)}
      />
      <NumberField
        control="search-seconds"
        label={t('Search for at most')}
        unit="s"
        min={1}
        max={MAX_SEARCH_SECONDS}
        value={searchSeconds}
        onChange={(seconds) => store.set({ searchSeconds: seconds })}
      />
      <Hint>
        {t(
          'The gap is how much cheaper the best possible schedule might still be. Left automatic, it is none on a small grid and 0.5% on a large one.',
        )}
      </Hint>
    </div>
  );
}

export function useSettings(): (Folded | false)[] {
  return [
    { id: 'load', title: t('Load and scarcity'), content: <LoadSettings /> },
    { id: 'ramps', title: t('Ramps and reserves'), content: <RampAndReserveSettings /> },
    { id: 'search', title: t('The search for a commitment'), content: <SearchSettings /> },
    !useOnMyGrid(store) && { id: 'system', title: t('Another system'), content: <Systems /> },
  ];
}
