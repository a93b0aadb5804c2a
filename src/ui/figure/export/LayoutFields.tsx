import type { ReactElement } from 'react';
import { t } from '../../../text/t';
import { Choice } from '../../controls/Choice';
import { NumberField } from '../../controls/NumberField';
import { Toggle } from '../../controls/Toggle';
import type { FigureProps } from '../figure-props';
import { paperOf, PAPERS, type Layout } from './layout';

const RESOLUTIONS = [96, 150, 300, 600].map((value) => ({ value, label: `${value} dpi` }));

interface Props {
  figure: FigureProps;
  layout: Layout;
  onChange(change: Partial<Layout>): void;
}

export function LayoutFields({ figure, layout, onChange }: Props): ReactElement {
  const { chosen } = layout;
  const bound = <Key extends keyof Layout>(key: Key) => ({
    value: layout[key],
    onChange: (value: Layout[Key]) => onChange({ [key]: value }),
  });
  return (
    <div className="stack export-fields">
      <Choice
        label={t('Size')}
        options={PAPERS}
        value={paperOf(layout)}
        onChange={(paper) => paper && onChange(paper)}
      />
      <Choice label={t('Resolution')} options={RESOLUTIONS} {...bound('dpi')} />
      {chosen &&
        figure.exportChoices?.fields(chosen, (change) => onChange({ chosen: { ...chosen, ...change } }))}
      <Toggle label={t('Black and white')} {...bound('monochrome')} />
      {figure.legend?.some(({ label }) => label) && <Toggle label={t('Legend')} {...bound('legend')} />}
      <label className="export-text">
        {t('Title')}
        <input
          className="input"
          maxLength={200}
          value={layout.title}
          onChange={({ target }) => onChange({ title: target.value })}
        />
      </label>
      <label className="export-text">
        {t('Caption')}
        <textarea
          className="input"
          rows={3}
          maxLength={Math.max(1000, figure.caption.length)}
          value={layout.caption}
          onChange={({ target }) => onChange({ caption: target.value })}
        />
      </label>
      <NumberField label={t('Width')} unit="mm" min={80} max={400} step={5} {...bound('widthMm')} />
      <NumberField label={t('Height')} unit="mm" min={70} max={300} step={5} {...bound('heightMm')} />
      <NumberField
        label={t('Type size')}
        unit={t('pt')}
        min={5}
        max={18}
        step={0.5}
        {...bound('typePoints')}
      />
    </div>
  );
}
