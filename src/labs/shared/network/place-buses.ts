import { t } from '../../../text/t';
import { resolveColour } from '../../../ui/figure/colour';
import { shortened, textWidth } from '../../../ui/figure/text-width';
import { rampColour } from '../../../ui/theme/palette';
import type { HeatScale } from './heat-scale';
import type { BusMark, Detail, SceneSetting } from './scene';
import { contains } from './viewport';

const DETAILS: Detail[] = ['card', 'pill', 'disc', 'dot'];

/** A card's value is this much larger than other text. */
export const CARD_VALUE_SIZE = 1.5;

type Words = Pick<BusMark, 'id' | 'title' | 'value' | 'brief' | 'unit'>;

/** The width of the round badge that holds a bus's number. */
export function badgeWidth(id: string, fontSize: number): number {
  return Math.max(1.5 * fontSize, textWidth(id, fontSize) + 0.45 * fontSize);
}

function sizeAt(detail: Detail, words: Words, stage: SceneSetting): { width: number; height: number } {
  const { fontSize, spacing } = stage;
  const badge = badgeWidth(words.id, fontSize);
  const valueWidth = textWidth(words.value, fontSize);
  if (detail === 'dot') {
    const width = Math.max(5, Math.min(1.1 * fontSize, 0.7 * spacing));
    return { width, height: width };
  }
  if (detail === 'disc') return { width: badgeWidth(words.brief, fontSize) + 1, height: 1.5 * fontSize + 1 };
  if (detail === 'pill') {
    const valueRoom = words.value ? Math.max(2.1 * fontSize, valueWidth) + 0.8 * fontSize : 0;
    return { width: badge + valueRoom + 6, height: 1.5 * fontSize + 6 };
  }
  const titleWidth = textWidth(words.title, fontSize);
  if (!words.value) return { width: titleWidth + 2 * fontSize, height: 2.6 * fontSize };
  const figure =
    CARD_VALUE_SIZE * Math.max(2.1 * fontSize, valueWidth) + textWidth(` ${words.unit}`, fontSize);
  return { width: Math.max(titleWidth, figure) + 1.3 * fontSize, height: 3.9 * fontSize };
}

function fillOf(index: number, { content, palette }: SceneSetting, scale: HeatScale | null): string {
  const colour = content.busColours?.[index] ?? null;
  const value = content.busValues?.values[index] ?? NaN;
  if (colour !== null) return resolveColour(palette, colour);
  return scale && Number.isFinite(value) ? rampColour(palette.heat, scale.fraction(value)) : palette.grid;
}

/** Each bus in view, in the most detail that does not run into another. */
export function placeBuses(stage: SceneSetting, scale: HeatScale | null): BusMark[] {
  const { content, pixels, bounds, solid, fontSize } = stage;
  const { network, busValues } = content;
  const flagged = new Set(content.problems?.buses);
  const details = DETAILS.slice(DETAILS.indexOf(stage.detail));
  const marks: BusMark[] = [];
  for (const [index, { id, name, inService }] of network.buses.entries()) {
    const pixel = pixels[index];
    if (!contains(bounds, pixel, 2 * fontSize)) continue;
    const amount = busValues?.values[index] ?? NaN;
    const value = scale?.format(amount) ?? '';
    const unit = busValues?.unit ?? '';
    // Only a card has a title, and wording one for each of thousands of dots would slow every frame.
    const title =
      stage.detail !== 'card' ? '' : name ? `${id} · ${shortened(name)}` : t('Bus {bus}', { bus: id });
    const words = { id: `${id}`, title, value, unit, brief: scale?.brief(amount) ?? `${id}` };
    const detail =
      details.find((one) => one === 'dot' || solid.isClear({ ...pixel, ...sizeAt(one, words, stage) })) ??
      'dot';
    const size = sizeAt(detail, words, stage);
    solid.take({ ...pixel, ...size });
    marks.push({
      part: { kind: 'bus', index },
      x: pixel.x,
      y: pixel.y,
      ...size,
      ...words,
      detail,
      inService,
      fill: inService ? fillOf(index, stage, scale) : stage.palette.surface,
      flagged: flagged.has(id),
      describe: () =>
        [
          t('Bus {bus} {name}', { bus: id, name }).trim(),
          inService ? value && `${value} ${unit}`.trim() : t('out of service'),
          content.busNotes?.[index],
          flagged.has(id) && t('has a problem'),
        ]
          .filter(Boolean)
          .join(', '),
    });
  }
  return marks;
}
