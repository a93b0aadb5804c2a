import type { ReactElement } from 'react';
import type { Generator } from '../../../engine/grid/network';
import { followsWeather } from '../../../engine/grid/technologies';
import { inMw, inPrice } from '../../../text/quantities';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Fold } from '../../../ui/layout/Fold';
import { Hint } from '../../../ui/layout/Hint';
import { FieldList } from './FieldList';
import { PLANT_FIELDS } from './plant-fields';
import { isTypical, makeTypical, typicalOf } from './technology-edits';

interface Props {
  unit: Generator;
  onEdit(change: (unit: Generator) => void): void;
}

/** The figures that come with a technology. */
export function PlantEditor({ unit, onEdit }: Props): ReactElement | null {
  const { plant } = unit;
  if (!plant) return null;
  const { price, minMw } = typicalOf(unit, plant.technology);
  const [emissions, ...hourToHour] = PLANT_FIELDS;
  return (
    <>
      <FieldList fields={[emissions]} row={unit} onEdit={onEdit} />
      {followsWeather(plant) && (
        <Hint>{t('Here its whole capacity is available. On Day it follows the weather.')}</Hint>
      )}
      {!isTypical(unit, plant) && (
        <>
          <Button
            control="typical-figures"
            onClick={() => onEdit((draft) => makeTypical(draft, plant.technology))}
          >
            {t('Use typical figures')}
          </Button>
          <Hint>
            {t('They include an offer of {price} and a least output of {mw}.', {
              price: inPrice(price),
              mw: inMw(minMw),
            })}
          </Hint>
        </>
      )}
      <Fold title={t('Starting and stopping')}>
        <FieldList fields={hourToHour} row={unit} onEdit={onEdit} />
        <Hint>{t('These count on Day, when units are committed.')}</Hint>
      </Fold>
    </>
  );
}
