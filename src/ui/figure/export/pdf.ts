import fontData from '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?inline';
import { jsPDF } from 'jspdf';
import { svg2pdf } from 'svg2pdf.js';

let measuringFont: Promise<FontFace> | undefined;

export async function renderPdf(svg: SVGElement, widthMm: number, heightMm: number): Promise<Blob> {
  const orientation = widthMm > heightMm ? 'landscape' : 'portrait';
  const pdf = new jsPDF({
    unit: 'mm',
    format: [widthMm, heightMm],
    orientation,
    compress: true,
    putOnlyUsedFonts: true,
  });
  // The standard PDF fonts have no Greek letters or subscripts.
  pdf.addFileToVFS('Inter.ttf', fontData.slice(fontData.indexOf(',') + 1));
  pdf.addFont('Inter.ttf', 'Inter', 'normal');
  // The converter centres and aligns text by measuring it in the page, so the page needs the same font.
  measuringFont ??= new FontFace('Inter', `url(${fontData})`).load();
  document.fonts.add(await measuringFont);
  for (const text of svg.querySelectorAll('[font-weight]')) text.removeAttribute('font-weight');
  await svg2pdf(svg, pdf, { width: widthMm, height: heightMm });
  return pdf.output('blob');
}
