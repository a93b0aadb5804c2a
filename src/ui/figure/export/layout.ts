import { t } from '../../../text/t';
import type { Size } from '../size';

const MM_PER_INCH = 25.4;
/** The figure's type is this many layout pixels high. */
const TYPE_PIXELS = 12;
const POINTS_PER_INCH = 72;

export interface Paper {
  widthMm: number;
  heightMm: number;
  typePoints: number;
}

/** Everything that the dialog lets the user choose for any figure. */
export interface Layout extends Paper {
  dpi: number;
  title: string;
  caption: string;
  legend: boolean;
  monochrome: boolean;
  /** Among the figure's own `exportChoices`. */
  chosen: object | null;
}

export const PAPERS: { label: string; value: Paper }[] = [
  { label: t('Report'), value: { widthMm: 180, heightMm: 120, typePoints: 8 } },
  { label: t('Journal column'), value: { widthMm: 88, heightMm: 88, typePoints: 6.5 } },
  { label: t('Slide'), value: { widthMm: 254, heightMm: 143, typePoints: 13 } },
];

export const paperOf = ({ widthMm, heightMm, typePoints }: Paper): Paper | undefined =>
  PAPERS.find(
    ({ value }) =>
      value.widthMm === widthMm && value.heightMm === heightMm && value.typePoints === typePoints,
  )?.value;

export function pixelsAt({ widthMm, heightMm }: Paper, perInch: number): Size {
  const across = (mm: number): number => Math.round((mm / MM_PER_INCH) * perInch);
  return { width: across(widthMm), height: across(heightMm) };
}

/** The size at which the figure is laid out, so that its type prints at `typePoints`. */
export const sheetSize = (paper: Paper): Size =>
  pixelsAt(paper, (TYPE_PIXELS * POINTS_PER_INCH) / paper.typePoints);
