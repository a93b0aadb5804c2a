import { range, sum } from 'd3-array';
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
    const { low, high, bulk, format, below, above } = scale;
    write(busValues.unit ? `${busValues.label} (${busValues.unit})` : busValues.label);
    if (!busColours) {
      // The ramp is broken wherever its steps change size, and the value there is written in the gap.
      const stops = [...new Set([low, ...bulk, high])];
      const words = stops.map(
        (stop, at) =>
          `${at === 0 && below ? '≤ ' : at === stops.length - 1 && above ? '≥ ' : ''}${format(stop)}`,
      );
      const room = width - left - sum(words, (one) => textWidth(one, fontSize) + fontSize);
      const length = Math.max(2 * fontSize, Math.min((4 + 3 * stops.length) * fontSize, room));
      const paint = (from: number, to: number, pixels: number): void => {
        const steps = Math.max(1, Math.ceil(RAMP_STEPS * (to - from)));
        const swatches = range(steps).map((at) => (
          <rect
            key={at}
            x={left + (at * pixels) / steps}
            y={middle - 0.4 * fontSize}
            width={pixels / steps + 0.5}
            height={0.8 * fontSize}
            fill={rampColour(palette.heat, from + ((to - from) * at) / Math.max(1, steps - 1))}
          />
        ));
        parts.push(<g key={`ramp-${from}`}>{swatches}</g>);
        left += pixels + 0.5 * fontSize;
      };
      const places = stops.map(scale.fraction);
      if (stops.length === 1) paint(places[0], places[0], fontSize);
      words.forEach((one, at) => {
        if (at > 0) paint(places[at - 1], places[at], length * (places[at] - places[at - 1]));
        write(one);
      });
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
