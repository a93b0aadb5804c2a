import { svgMetadata } from '../../../formats/picture-metadata';
import { PALETTES } from '../../theme/palette';

const FONT_FAMILY = 'Inter, Helvetica, Arial, sans-serif';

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
const TYPE = ['font-size', 'font-weight', 'text-anchor'];

function create(name: string, attributes: Record<string, string | number> = {}, text?: string): SVGElement {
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
  const lines: { box: DOMRect; text: string }[] = [];
  const range = document.createRange();
  for (const node of element.childNodes) {
    for (const { 0: piece, index } of (node.textContent ?? '').matchAll(/./gsu)) {
      range.setStart(node, index);
      range.setEnd(node, index + piece.length);
      const box = range.getBoundingClientRect();
      const line = lines.at(-1);
      if (line && (box.width === 0 || box.top < line.box.top + line.box.height / 2)) line.text += piece;
      else lines.push({ box, text: piece });
    }
  }
  const { color, fontSize } = getComputedStyle(element);
  return lines.map(({ box, text }) =>
    create(
      'text',
      {
        x: box.left - origin.left,
        y: box.top - origin.top + 0.8 * box.height,
        fill: color,
        'font-size': parseFloat(fontSize),
      },
      text,
    ),
  );
}

function layer(element: Element, origin: DOMRect): Node[] {
  const { left, top, width, height } = element.getBoundingClientRect();
  const place = { x: left - origin.left, y: top - origin.top, width, height };
  if (element instanceof HTMLCanvasElement) {
    return [create('image', { ...place, preserveAspectRatio: 'none', href: element.toDataURL() })];
  }
  if (!(element instanceof SVGSVGElement)) return textLines(element, origin);
  const [copy] = standAlone(element) as Element[];
  for (const [name, value] of Object.entries(place)) copy.setAttribute(name, String(value));
  return [copy];
}

/** One self-contained SVG of a sheet: its canvases as images, and all else as vectors. */
export function composeSvg(sheet: HTMLElement, title: string, packedScenario: string): SVGElement {
  const origin = sheet.getBoundingClientRect();
  const { width, height } = origin;
  const svg = create('svg', { width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': FONT_FAMILY });
  svg.append(
    create('title', {}, title),
    create('metadata', {}, svgMetadata(packedScenario)),
    create('rect', { width, height, fill: PALETTES.light.surface }),
  );
  for (const element of sheet.querySelectorAll('svg:not(svg svg), canvas, [data-export-text]')) {
    if (!element.closest('[data-screen-only]')) svg.append(...layer(element, origin));
  }
  return svg;
}

export function svgText(svg: SVGElement): string {
  // XML forbids most control characters, and a pasted name may hold one.
  return new XMLSerializer().serializeToString(svg).replace(/\p{Cc}/gu, ' ');
}
