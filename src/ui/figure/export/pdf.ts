import { jsPDF } from 'jspdf';
import { svg2pdf } from 'svg2pdf.js';
import type { Paper } from './layout';
import { pictureOtherScripts } from './other-scripts';
import { base64Of, BOLD, FONT_FAMILY, loadTypeface } from './typeface';

const ANCHORS: Record<string, number> = { middle: 0.5, end: 1 };

/** The converter aligns text by measuring it with kerning, which the PDF then lacks. */
function anchorAtStart(text: SVGTextElement, pdf: jsPDF): void {
  const share = ANCHORS[text.getAttribute('text-anchor') ?? ''];
  if (!share || text.children.length > 0) return;
  pdf.setFont(FONT_FAMILY, text.getAttribute('font-weight') ?? 'normal');
  const width = pdf.getStringUnitWidth(text.textContent.trim()) * Number(text.getAttribute('font-size'));
  text.setAttribute('x', String(Number(text.getAttribute('x')) - share * width));
  text.setAttribute('text-anchor', 'start');
}

/**
 * The converter parses a data address with a pattern that WebKit gives up on when it is long, and then leaves the picture
 * out. Any other address it fetches, and takes the format from its ending.
 */
async function moveToBlob(image: SVGImageElement): Promise<string> {
  const address = URL.createObjectURL(await (await fetch(image.href.baseVal)).blob());
  image.setAttribute('href', `${address}#.png`);
  return address;
}

export async function renderPdf(svg: SVGElement, { widthMm, heightMm }: Paper): Promise<Blob> {
  const orientation = widthMm > heightMm ? 'landscape' : 'portrait';
  const pdf = new jsPDF({
    unit: 'mm',
    format: [widthMm, heightMm],
    orientation,
    compress: true,
    putOnlyUsedFonts: true,
  });
  for (const { weight, bytes } of await loadTypeface()) {
    pdf.addFileToVFS(`${weight}.ttf`, base64Of(bytes));
    pdf.addFont(`${weight}.ttf`, FONT_FAMILY, weight === BOLD ? 'bold' : 'normal');
  }
  const { metadata } = pdf.setFont(FONT_FAMILY, 'normal').getFont();
  pictureOtherScripts(svg, (letter) => metadata.characterToGlyph(letter.codePointAt(0)) > 0);
  // The converter knows two weights, by name.
  for (const text of svg.querySelectorAll('[font-weight]'))
    text.setAttribute('font-weight', text.getAttribute('font-weight') === String(BOLD) ? 'bold' : 'normal');
  for (const text of svg.querySelectorAll('text')) anchorAtStart(text, pdf);
  // The converter takes the regular weight to be set, and would write regular text in the last one measured.
  pdf.setFont(FONT_FAMILY, 'normal');
  const addresses = await Promise.all([...svg.querySelectorAll('image')].map(moveToBlob));
  try {
    await svg2pdf(svg, pdf, { width: widthMm, height: heightMm });
  } finally {
    for (const address of addresses) URL.revokeObjectURL(address);
  }
  return pdf.output('blob');
}
