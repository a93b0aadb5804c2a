import type { ReactNode } from 'react';
import type { Table } from '../../formats/table';
import type { LegendItem } from './Legend';
import type { Size } from './size';

export interface FigureProps {
  title: string;
  /** The parameters behind the picture. It stands under an export. */
  caption: string;
  /** The data behind the picture, for CSV. */
  table(): Table | Promise<Table>;
  legend?: readonly LegendItem[];
  /** Of the picture, in pixels. 'main' fills what is left of the window. */
  height?: number | 'main';
  wide?: boolean;
  /** Buttons beside the title. */
  actions?: ReactNode;
  /**
   * Draws the picture in SVG and canvas. An export mounts it a second time, at the export's size: whatever calls
   * `useLook` or `useStudy` inside is then redrawn and recomputed for print. HTML is not exported, nor is anything
   * marked `data-screen-only`.
   */
  children(size: Size): ReactNode;
}
