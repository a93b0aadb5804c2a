import type { ReactNode } from 'react';
import type { Table } from '../../formats/table';
import type { LegendItem } from './Legend';
import type { Size } from './size';

/** A figure's own choices in the export dialog. Its picture reads them with `useExportChoices`. */
export interface ExportChoices<Chosen extends object = object> {
  initial: Chosen;
  fields(chosen: Chosen, choose: (change: Partial<Chosen>) => void): ReactNode;
  /** In place of the figure's, where a choice leaves something out. */
  legend?(chosen: Chosen): readonly LegendItem[];
}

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
  exportChoices?: ExportChoices;
  /** Its Play can be saved as a GIF: the picture draws the moment that `usePlayhead` gives. */
  plays?: boolean;
  /**
   * Draws the picture in SVG and canvas. An export mounts it a second time, at the export's size: whatever calls
   * `useLook` or `useStudy` inside is then redrawn and recomputed for print. HTML is not exported, nor is anything
   * marked `data-screen-only`.
   */
  children(size: Size): ReactNode;
}
