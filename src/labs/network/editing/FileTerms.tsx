import type { ReactElement } from 'react';
import { hasHigherTerms } from '../../../engine/market/curves';
import { formatExact } from '../../../formats/numbers';
import { inARow } from '../../../text/lists';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { curveOf, type CurveOwner } from './curve-edits';

interface Term {
  text: string;
  label: string;
  drop(unit: CurveOwner): void;
}

function termsOf(unit: CurveOwner): Term[] {
  const curve = curveOf(unit);
  const terms: (Term | false)[] = [
    hasHigherTerms(curve) && {
      text: t('Its curve also has terms of degree three and up: {terms}.', {
        terms: inARow(curve.higher),
      }),
      label: t('Remove the higher terms'),
      drop: (draft) => Reflect.deleteProperty(curveOf(draft) ?? {}, 'higher'),
    },
    'reactiveCost' in unit && {
      text: t('Its reactive power has a cost, which counts in the AC model.'),
      label: t('Remove the reactive cost'),
      drop: (draft) => Reflect.deleteProperty(draft, 'reactiveCost'),
    },
    'capability' in unit && {
      text: t('A capability curve narrows its reactive range in the AC model.'),
      label: t('Remove the capability curve'),
      drop: (draft) => Reflect.deleteProperty(draft, 'capability'),
    },
    'bid' in unit &&
      unit.scheduledMvar !== undefined && {
        text: t('In a power flow it draws {mvar} Mvar, whatever its ratio.', {
          mvar: formatExact(unit.scheduledMvar),
        }),
        label: t('Remove its own reactive load'),
        drop: (draft) => Reflect.deleteProperty(draft, 'scheduledMvar'),
      },
  ];
  return terms.filter((term) => term !== false);
}

/** What a file gave a unit and no field shows. It changes results, so it must not stay hidden. */
export function FileTerms({
  unit,
  onEdit,
}: {
  unit: CurveOwner;
  onEdit(change: (unit: CurveOwner) => void): void;
}): ReactElement {
  return (
    <>
      {termsOf(unit).map(({ text, label, drop }) => (
        <p key={label} className="hint">
          {text}{' '}
          <Button variant="quiet" label={label} onClick={() => onEdit(drop)}>
            {t('Remove')}
          </Button>
        </p>
      ))}
    </>
  );
}
