import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { StudentView } from '../../../engine/class/student-view';
import { formatNumber } from '../../../formats/numbers';
import { inCurrency } from '../../../text/currency';
import { classPlantName } from '../../../text/example-names';
import { inMw, inPrice } from '../../../text/quantities';
import { t } from '../../../text/t';
import { Slider } from '../../../ui/controls/Slider';

const HALF_CENT = 0.005;

/** Enters a field that is still being typed in, which a tap on a button does not on iOS. False if any is refused. */
export function enterFields(): boolean {
  const typing = document.activeElement;
  if (typing instanceof HTMLInputElement) flushSync(() => typing.blur());
  return !document.querySelector('.move-fields [aria-invalid=true]');
}

/** What the fields show: a draft that fits this seat, or else the move that stands. */
export function draftedMove(
  { seat, briefing: { least, most } }: StudentView,
  draft: number[] | null,
): number[] {
  const standing = seat?.standingMove ?? [];
  const values =
    draft?.length === standing.length ? draft : standing.map((value) => Number(value.toFixed(2)));
  return values.map((value) => Math.min(most, Math.max(least, value)));
}

interface Props {
  view: StudentView;
  values: number[];
  onChange(values: number[]): void;
}

export function MoveFields({ view: { briefing, plants }, values, onChange }: Props): ReactElement {
  const { least, most } = briefing;
  // Past the output at which the price falls to cost, nothing is worth dragging to.
  const top = briefing.kind === 'cournot' ? (briefing.intercept - briefing.cost) / briefing.slope : most;
  const field = (at: number): Omit<Parameters<typeof Slider>[0], 'label'> => ({
    min: Math.ceil(least),
    max: top,
    step: 10 ** Math.floor(Math.log10((top - least) / 100)),
    limits: [least, most],
    value: values[at],
    control: at === 0 ? 'move' : `move-${at + 1}`,
    onChange: (value) => onChange(values.map((old, place) => (place === at ? value : old))),
  });
  return (
    <div className="stack move-fields">
      {briefing.kind === 'cournot' && <Slider label={t('Your output')} unit="MWh" {...field(0)} />}
      {plants.map(({ name, bus, capacityMw, cost }, at) => (
        <div key={at}>
          <Slider
            label={t('Offer for {plant}', { plant: classPlantName(name) })}
            unit={inCurrency('$/MWh')}
            {...field(at)}
          />
          <p className="hint">
            {t(
              '{capacity} at bus {bus}. Costs you {cost}{shut, select, true {, more than the cap of {cap}, so it stays shut} other {}}.',
              {
                capacity: inMw(capacityMw),
                bus,
                cost: inPrice(cost),
                shut: cost > most,
                cap: formatNumber(most),
              },
            )}{' '}
            {cost <= most && values[at] < cost - HALF_CENT && (
              <strong>{t('Your offer is below that.')}</strong>
            )}
          </p>
        </div>
      ))}
    </div>
  );
}
