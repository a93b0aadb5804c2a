import { range } from 'd3-array';
import type { ReactElement } from 'react';
import { TECHNOLOGIES } from '../../../engine/grid/network';
import { t } from '../../../text/t';
import { TECHNOLOGY_NAMES } from '../../../text/technologies';
import { textWidth } from '../../../ui/figure/text-width';
import { Explained } from '../../../ui/terms/Explained';
import { useLook } from '../../../ui/theme/look';
import { rampColour } from '../../../ui/theme/palette';
import type { DiagramContent } from './content';
import type { HeatScale } from './heat-scale';
import { PlantSymbol } from './PlantSymbol';
import type { PlantMark, Scene } from './scene';
import { BASELINE } from './SceneMarks';

/** In ems. */
export const KEY_HEIGHT = 2;
/** Plain rectangles survive every export; gradients do not. */
const RAMP_STEPS = 32;
/** From the right. */
const SYMBOLS: (Pick<PlantMark, 'shape' | 'technology'> & { name: string })[] = [
  { shape: 'demand', name: t('Flexible load') },
  { shape: 'load', name: t('Load') },
  { shape: 'storage', name: t('Battery') },
  { shape: 'generator', name: t('Generator') },
  ...TECHNOLOGIES.map((technology) => ({
    shape: 'generator' as const,
    technology,
    name: TECHNOLOGY_NAMES[technology],
  })).reverse(),
];

interface Props {
  content: DiagramContent;
  scene: Scene;
  scale: HeatScale | null;
  width: number;
}

/** The strip under a diagram: the colour scale, and as many of the symbols as fit. */
export function DiagramKey({ content: { busValues, busColours }, scene, scale, width }: Props): ReactElement {
  const { palette, fontSize } = useLook();
  const middle = (KEY_HEIGHT * fontSize) / 2 + 2;
  const parts: ReactElement[] = [];
  let left = 2;
  const text = (words: string, x: number): ReactElement => (
    <text key={x} x={x} y={middle + BASELINE * fontSize}>
      <Explained drawn>{words}</Explained>{' '}
    </text>
  );
  const write = (words: string): void => {
    parts.push(text(words, left));
    left += textWidth(words, fontSize) + 0.5 * fontSize;
  };

  if (busValues && scale) {
    const { low, high, format, below, above } = scale;
    write(busValues.unit ? `${busValues.label} (${busValues.unit})` : busValues.label);
    if (!busColours) {
      const ends = [`${below ? '≤ ' : ''}${format(low)}`, `${above ? '≥ ' : ''}${format(high)}`];
      const steps = high > low ? RAMP_STEPS : 1;
      if (steps > 1) write(ends[0]);
      const room = width - left - textWidth(ends[1], fontSize) - fontSize;
      const step = steps > 1 ? Math.max(fontSize, Math.min(10 * fontSize, room)) / steps : fontSize;
      const swatches = range(steps).map((at) => (
        <rect
          key={at}
          x={left + at * step}
          y={middle - 0.4 * fontSize}
          width={step + 0.5}
          height={0.8 * fontSize}
          fill={rampColour(palette.heat, steps > 1 ? at / (steps - 1) : scale.fraction(low))}
        />
      ));
      parts.push(<g key="ramp">{swatches}</g>);
      left += steps * step + 0.5 * fontSize;
      write(ends[1]);
    }
  }

  let right = width;
  for (const { shape, technology, name } of SYMBOLS) {
    if (!scene.plant.some((one) => one.shape === shape && one.technology === technology)) continue;
    const x = right - textWidth(name, fontSize) - 1.5 * fontSize;
    if (x < left + fontSize) break;
    const radius = (shape === 'generator' || shape === 'storage' ? 0.65 : 0.45) * fontSize;
    parts.push(
      <PlantSymbol
        key={name}
        {...{ shape, technology, x, radius }}
        y={middle}
        angle={Math.PI / 2}
        used={0.7}
        inService
      />,
      text(name, x + fontSize),
    );
    right = x - 1.2 * fontSize;
  }
  return (
    <svg
      className="diagram-key"
      width={width}
      height={KEY_HEIGHT * fontSize}
      fontSize={fontSize}
      fill={palette.muted}
    >
      {parts}
    </svg>
  );
}
