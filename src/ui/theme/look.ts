import { createContext, useContext, useLayoutEffect, useMemo } from 'react';
import { useFromWindowWidth } from '../window-width';
import { useAppearance } from './appearance';
import { PALETTES, type Palette } from './palette';

/** Present around the copy of a figure that is drawn for export. */
export interface ExportSetting {
  pixelRatio: number;
  palette: Palette;
  /** Keeps the export waiting until the returned function is called. */
  hold(): () => void;
}

export const ExportContext = createContext<ExportSetting | null>(null);

export const DESK_FONT_SIZE = 12;

/** Set by a picture that fits its text to its room. */
export const FontSize = createContext<number | null>(null);

export interface Look {
  palette: Palette;
  fontSize: number;
  /** For data lines. */
  strokeWidth: number;
  /** Canvas pixels to one CSS pixel. */
  pixelRatio: number;
  exporting: boolean;
}

/** How to draw. Call it inside a figure, where an export gets its own palette and resolution. */
export function useLook(): Look {
  const { theme, presenting } = useAppearance();
  const setting = useContext(ExportContext);
  const fitted = useContext(FontSize);
  const windowWidth = useFromWindowWidth((width) => (presenting && !setting ? width : 0));
  return useMemo(() => {
    const large = windowWidth > 900;
    return {
      palette: setting?.palette ?? PALETTES[theme],
      fontSize: fitted ?? (large ? (windowWidth >= 1800 ? 19 : 16) : DESK_FONT_SIZE),
      strokeWidth: large ? 3.5 : 1.75,
      pixelRatio: setting?.pixelRatio ?? Math.min(3, window.devicePixelRatio),
      exporting: setting !== null,
    };
  }, [theme, windowWidth, setting, fitted]);
}

/** Keeps an export waiting while this part of its figure is unfinished. */
export function useExportHold(unfinished: boolean): void {
  const setting = useContext(ExportContext);
  useLayoutEffect(() => (unfinished ? setting?.hold() : undefined), [unfinished, setting]);
}
