import { svgMetadata } from '../../../formats/picture-metadata';
import { PAGE } from '../../../text/language';
import { PALETTES } from '../../theme/palette';
import type { Size } from '../size';
import type { Paper } from './layout';
import { BOLD, embeddedFonts, FONT_FAMILY, REGULAR } from './typeface';

export const FONT_STACK = `${FONT_FAMILY},sans-serif`;

/** Styles that a class or a CSS variable may have set, and that a file on its own must spell out. */
const PAINT = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'opacity',
];
const TYPE = ['font-size', 'text-anchor'];

const weightOf = ({ fontWeight }: CSSStyleDeclaration): number => (Number(fontWeight) > 500 ? BOLD : REGULAR);

export function createSvgElement(
  name: string,
  attributes: Record<string, string | number> = {},
  text?: string,
): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  if (text !== undefined) element.textContent = text;
  return element;
}

function standAlone(source: Element): Node[] {
  if (source.hasAttribute('data-screen-only') || source.tagName === 'foreignObject') return [];
  const copy = source.cloneNode() as Element;
  for (const name of ['class', 'style', 'tabindex', 'role']) copy.removeAttribute(name);
  const style = getComputedStyle(source);
  const isText = source instanceof SVGTextContentElement;
  if (isText || source instanceof SVGGeometryElement) {
    for (const name of isText ? [...PAINT, ...TYPE] : PAINT) {
      const value = style.getPropertyValue(name).replaceAll('px', '').replace('rgba(0, 0, 0, 0)', 'none');
      copy.setAttribute(name, value.replace(/url\(".*?(#[^"]+)"\)/, 'url($1)'));
    }
  }
  if (isText) copy.setAttribute('font-weight', String(weightOf(style)));
  for (const child of source.childNodes)
    copy.append(...(child instanceof Element ? standAlone(child) : [child.cloneNode()]));
  if (copy.tagName === 'g' && !copy.hasChildNodes()) return [];
  if (!(source instanceof SVGTextElement) || !style.paintOrder.startsWith('stroke')) return [copy];

  // PDF has no paint order, so a label with a halo becomes the halo and then the label.
  const label = copy.cloneNode(true) as Element;
  for (const part of [label, ...label.children]) part.setAttribute('stroke', 'none');
  return [copy, label];
}

/** HTML text, broken into lines where the browser broke it. */
function textLines(element: Element, origin: DOMRect): SVGElement[] {
  const lines: { box: DOMRect; left: number; text: string }[] = [];
  const range = document.createRange();
  for (const node of element.childNodes) {
    for (const { 0: piece, index } of (node.textContent ?? '').matchAll(/./gsu)) {
      range.setStart(node, index);
      range.setEnd(node, index + piece.length);
      const box = range.getBoundingClientRect();
      const line = lines.at(-1);
      if (line && (box.width === 0 || box.top < line.box.top + line.box.height / 2)) {
        line.text += piece;
        // In a script that runs from right to left, the first letter is not the leftmost.
        if (box.width > 0) line.left = Math.min(line.left, box.left);
      } else lines.push({ box, left: box.left, text: piece });
    }
  }
  const style = getComputedStyle(element);
  return lines.map(({ box, left, text }) =>
    createSvgElement(
      'text',
      {
        x: left - origin.left,
        y: box.top - origin.top + 0.8 * box.height,
        fill: style.color,
        'font-size': parseFloat(style.fontSize),
        'font-weight': weightOf(style),
      },
      text,
    ),
  );
}

type Place = { x: number; y: number; width: number; height: number };

/** Vectors, or a dense picture and where it stands. */
type Layer = Node[] | { canvas: HTMLCanvasElement; place: Place };

function layerOf(element: Element, origin: DOMRect): Layer {
  const { left, top, width, height } = element.getBoundingClientRect();
  const place = { x: left - origin.left, y: top - origin.top, width, height };
  if (element instanceof HTMLCanvasElement) return { canvas: element, place };
  if (!(element instanceof SVGSVGElement)) return textLines(element, origin);
  const [copy] = standAlone(element) as Element[];
  for (const [name, value] of Object.entries(place)) copy.setAttribute(name, String(value));
  return [copy];
}

/** What a sheet draws, from the back to the front. */
export function layersOf(sheet: HTMLElement): Layer[] {
  const origin = sheet.getBoundingClientRect();
  return [...sheet.querySelectorAll('svg:not(svg svg), canvas, [data-export-text]')]
    .filter((element) => !element.closest('[data-screen-only]'))
    .map((element) => layerOf(element, origin));
}

const styleOf = (fonts: string): SVGElement =>
  createSvgElement(
    'style',
    {},
    `${fonts}text{font-kerning:none;font-variant:none;text-rendering:geometricPrecision}`,
  );

export function blankSvg({ width, height }: Size, fonts?: string): SVGElement {
  const svg = createSvgElement('svg', {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': FONT_STACK,
    // Chinese and Japanese share characters, and draw them differently.
    lang: PAGE.tag,
  });
  if (fonts) svg.append(styleOf(fonts));
  return svg;
}

/** One SVG of a sheet: its canvases as images, and all else as vectors. */
export function composeSvg(sheet: HTMLElement, title: string, packedScenario: string): SVGElement {
  const { width, height } = sheet.getBoundingClientRect();
  const svg = blankSvg({ width, height });
  svg.append(
    createSvgElement('title', {}, title),
    createSvgElement('metadata', {}, svgMetadata(packedScenario)),
    createSvgElement('rect', { width, height, fill: PALETTES.light.surface }),
    ...layersOf(sheet).flatMap((layer) =>
      Array.isArray(layer)
        ? layer
        : createSvgElement('image', {
            ...layer.place,
            preserveAspectRatio: 'none',
            href: layer.canvas.toDataURL(),
          }),
    ),
  );
  return svg;
}

/** A file that stands alone, with its size on paper and its letters. */
export async function svgFile(svg: SVGElement, { widthMm, heightMm }: Paper): Promise<string> {
  svg.setAttribute('width', `${widthMm}mm`);
  svg.setAttribute('height', `${heightMm}mm`);
  const letters = [...svg.querySelectorAll('text')].map((text) => text.textContent).join('');
  svg.append(styleOf(await embeddedFonts(letters)));
  return svgText(svg);
}

export function svgText(svg: SVGElement): string {
  // XML forbids most control characters, and a pasted name may hold one.
  return new XMLSerializer().serializeToString(svg).replace(/\p{Cc}/gu, ' ');
}
