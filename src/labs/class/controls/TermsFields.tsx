import { useState, type ReactElement } from 'react';
import type { TeacherEvent } from '../../../engine/class/events';
import { roundGrid } from '../../../engine/class/pool-operator';
import { PRICINGS, type PoolSetup } from '../../../engine/class/setup';
import type { TeacherView } from '../../../engine/class/teacher-view';
import { MOST_CARBON_PRICE, MOST_MW, MOST_PRICE } from '../../../formats/class/events';
import { tidy } from '../../../formats/numbers';
import { PRICING_NAMES } from '../../../studies/class/names';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { Choice } from '../../../ui/controls/Choice';
import { NumberField } from '../../../ui/controls/NumberField';
import { Select } from '../../../ui/controls/Select';
import { Fold } from '../../../ui/layout/Fold';
import { Hint } from '../../../ui/layout/Hint';

type Direct = (event: TeacherEvent) => void;

function LineLimit({ setup, direct }: { setup: PoolSetup; direct: Direct }): ReactElement | null {
  const [chosen, choose] = useState(setup.terms.lineLimits.at(-1)?.line);
  const { branches } = roundGrid(setup, 1);
  const ends = branches.map(({ from, to }) => `${from}–${to}`);
  const options = ends.flatMap((name, value) => {
    // Parallel lines are told apart by their place in the list.
    const label = ends.indexOf(name) === ends.lastIndexOf(name) ? name : `${name} (${value + 1})`;
    return branches[value].inService ? { value, label } : [];
  });
  const line = (options.find(({ value }) => value === chosen) ?? options.at(0))?.value;
  if (line === undefined) return null;
  return (
    <>
      <Select control="line" label={t('Line')} value={line} options={options} onChange={choose} />
      <NumberField
        control="line-limit"
        label={t('Its limit')}
        unit="MW"
        blank={t('none')}
        min={0.001}
        max={MOST_MW}
        value={branches[line].limitMw}
        onChange={(limitMw: number | null) => direct({ type: 'change', lineLimit: { line, limitMw } })}
      />
    </>
  );
}

/** What can be changed between the rounds of an auction. Nothing at other times. */
export function TermsFields({
  view: { setup, phase, round },
  direct,
}: {
  view: TeacherView;
  direct: Direct;
}): ReactElement | null {
  const isBetween = phase === 'lobby' || (phase === 'results' && round < setup.rounds);
  if (setup.kind !== 'pool' || !isBetween) return null;
  const { pricing, priceCap, carbonPrice, contractShare } = setup.terms;
  return (
    // It starts closed in each round, or it would push the scores off the projector.
    <Fold
      key={round}
      id={`terms-${round}`}
      title={t('Change the rules from round {round}', { round: round + 1 })}
      className="terms"
    >
      <Choice
        control="pricing"
        label={t('Pricing')}
        value={pricing}
        options={PRICINGS.map((value) => ({ value, label: PRICING_NAMES[value] }))}
        onChange={(next) => direct({ type: 'change', pricing: next })}
      />
      <LineLimit {...{ setup, direct }} />
      <NumberField
        control="carbon-price"
        label={t('Carbon price')}
        unit={inCurrency('$/t')}
        min={0}
        max={MOST_CARBON_PRICE}
        value={carbonPrice}
        onChange={(next) => direct({ type: 'change', carbonPrice: next })}
      />
      {carbonPrice > 0 && setup.plants.every(({ tonnesPerMwh }) => tonnesPerMwh === 0) && (
        <Hint>{t('No plant of this game has emissions, so the carbon price changes nothing.')}</Hint>
      )}
      <NumberField
        control="price-cap"
        label={t('Price cap')}
        unit={inCurrency('$/MWh')}
        min={1}
        max={MOST_PRICE}
        value={priceCap}
        onChange={(next) => direct({ type: 'change', priceCap: next })}
      />
      <NumberField
        control="contract-share"
        label={t('Sold forward')}
        unit="%"
        min={0}
        max={100}
        value={tidy(100 * contractShare)}
        onChange={(next) => direct({ type: 'change', contractShare: next / 100 })}
      />
    </Fold>
  );
}
