import { createSvgElement, FONT_STACK } from './compose-svg';

/** Canvas pixels to one layout pixel: over 600 dpi at every size of type up to 10 points. */
const SHARPNESS = 8;
const FAINTEST = 1 / 255;

function pictureOf(text: SVGTextElement): SVGElement {
  const box = text.getBBox();
  // Marks above and below a letter can stand outside its line.
  const margin = box.height / 4;
  const place = {
    x: box.x - margin,
    y: box.y - margin,
    width: box.width + 2 * margin,
    height: box.height + 2 * margin,
  };
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [place.width, place.height].map((side) => Math.ceil(side * SHARPNESS));
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  // A reader that shrinks the picture blends in the colour of its clear pixels, which would otherwise be black.
  const outer = getComputedStyle(text);
  Object.assign(context, {
    fillStyle: outer.stroke === 'none' ? outer.fill : outer.stroke,
    globalAlpha: FAINTEST,
  });
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.globalAlpha = 1;
  context.scale(SHARPNESS, SHARPNESS);
  context.translate(-place.x, -place.y);
  const spans = [...text.querySelectorAll('tspan')];
  const areLines = spans.map((span) => span.textContent).join('') === text.textContent;
  for (const part of areLines ? spans : [text]) {
    const { fill, stroke, strokeWidth, fontSize, fontWeight } = getComputedStyle(part);
    const line = part.getBBox();
    context.font = `${fontWeight} ${fontSize} ${FONT_STACK}`;
    Object.assign(context, { textAlign: 'center', lineJoin: 'round', fillStyle: fill, strokeStyle: stroke });
    context.lineWidth = parseFloat(strokeWidth);
    const baseline = part.getNumberOfChars() > 0 ? part.getStartPositionOfChar(0).y : 0;
    const isShifted = getComputedStyle(part).dominantBaseline !== 'auto';
    context.textBaseline = isShifted ? 'middle' : 'alphabetic';
    const where = [
      part.textContent,
      line.x + line.width / 2,
      isShifted ? line.y + line.height / 2 : baseline,
    ] as const;
    if (stroke !== 'none') context.strokeText(...where);
    context.fillText(...where);
  }
  const transform = text.getAttribute('transform');
  return createSvgElement('image', { ...place, ...(transform && { transform }), href: canvas.toDataURL() });
}

/**
 * A PDF cannot fall back on the reader's fonts, join Arabic letters or stack Thai marks. So a label with a letter that
 * the embedded font lacks is drawn by the browser, and goes in as a sharp picture.
 */
export function pictureOtherScripts(svg: SVGElement, isInFont: (letter: string) => boolean): void {
  const others = [...svg.querySelectorAll('text')].filter((text) =>
    [...text.textContent].some((letter) => /\S/.test(letter) && !isInFont(letter)),
  );
  if (others.length === 0) return;
  // Text can be measured only in the page.
  const stage = Object.assign(document.createElement('div'), { className: 'export-off-screen' });
  document.body.appendChild(stage).append(svg);
  try {
    others.map(pictureOf).forEach((picture, at) => others[at].replaceWith(picture));
  } finally {
    svg.remove();
    stage.remove();
  }
}
