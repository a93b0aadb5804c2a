import type { ReactElement } from 'react';
import type { Range } from '../../../engine/dynamics/axes';
import type { Diagram } from '../../../engine/dynamics/diagram';
import { t } from '../../../text/t';
import { Choice } from '../../../ui/controls/Choice';
import { NumberField } from '../../../ui/controls/NumberField';
import { Toggle } from '../../../ui/controls/Toggle';
import { spanOf } from '../zoom/frames';
import { roadToChaos, type Printing } from './printing';

interface Props {
  diagram: Diagram | null;
  /** The range of the whole sweep. */
  limits: Range;
  chosen: Printing;
  choose(change: Partial<Printing>): void;
}

function RangeChoice({ diagram, limits, chosen: { frame }, choose }: Props): ReactElement | null {
  if (!diagram || !frame) return null;
  const [from, to] = frame.x;
  const show = (x: Range): void => choose({ frame: { ...frame, x } });
  const road = roadToChaos(diagram);
  const ranges = [
    { value: road.join(), label: t('The chaos') },
    { value: diagram.x.join(), label: t('As on screen') },
  ];
  const least = 1e-6 * spanOf(diagram.x);
  return (
    <>
      {road !== diagram.x && (
        <Choice
          label={t('Range')}
          options={ranges}
          value={frame.x.join()}
          onChange={(value) => show(value === ranges[0].value ? road : diagram.x)}
        />
      )}
      <NumberField
        label={t('From')}
        min={limits[0]}
        max={to - least}
        value={from}
        onChange={(end) => show([end, to])}
      />
      <NumberField
        label={t('To')}
        min={from + least}
        max={limits[1]}
        value={to}
        onChange={(end) => show([from, end])}
      />
    </>
  );
}

export function PrintingFields(props: Props): ReactElement {
  const { chosen, choose } = props;
  return (
    <>
      <RangeChoice {...props} />
      <Toggle label={t('Labels')} value={chosen.labels} onChange={(labels) => choose({ labels })} />
      <Toggle label={t('Cursor')} value={chosen.cursor} onChange={(cursor) => choose({ cursor })} />
      <Toggle
        label={t('Exponent panel')}
        value={chosen.exponents}
        onChange={(exponents) => choose({ exponents })}
      />
    </>
  );
}
