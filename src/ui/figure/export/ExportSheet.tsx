import { useEffect, useMemo, useRef, useState, type CSSProperties, type ReactElement } from 'react';
import { ExportContext, type ExportSetting } from '../../theme/look';
import { MONOCHROME } from '../../theme/monochrome';
import { cssVariables, PALETTES } from '../../theme/palette';
import { ChosenForExport, Playhead } from '../contexts';
import type { FigureProps } from '../figure-props';
import { Legend } from '../Legend';
import { useSize } from '../size';
import { sheetSize, type Layout } from './layout';

/** Recharts lays itself out over a few frames, and a finished study paints on the next. */
const QUIET_CHECKS = 5;
const CHECK_MS = 30;

interface Props {
  figure: FigureProps;
  layout: Layout;
  pixelRatio: number;
  playhead?: number;
  /** Called once nothing in the sheet is unfinished. */
  onReady?(sheet: HTMLElement): void;
}

/** The figure laid out for print. */
export function ExportSheet({ figure, layout, pixelRatio, playhead, onReady }: Props): ReactElement {
  const sheet = useRef<HTMLDivElement>(null);
  const body = useRef<HTMLDivElement>(null);
  const [holds] = useState(() => new Set<object>());
  const size = useSize(body);
  const { title, caption, chosen, monochrome } = layout;
  const palette = monochrome ? MONOCHROME : PALETTES.light;
  const setting = useMemo<ExportSetting>(
    () => ({
      pixelRatio,
      palette,
      hold() {
        const hold = {};
        holds.add(hold);
        return () => void holds.delete(hold);
      },
    }),
    [pixelRatio, palette, holds],
  );

  useEffect(() => {
    if (!onReady) return;
    // A later frame of a film only moves what is already drawn.
    let quiet = playhead ? QUIET_CHECKS : 0;
    function check(): void {
      quiet = holds.size === 0 ? quiet + 1 : 0;
      if (quiet >= QUIET_CHECKS && sheet.current) onReady?.(sheet.current);
      else timer = setTimeout(check, CHECK_MS);
    }
    let timer = setTimeout(check);
    return () => clearTimeout(timer);
  }, [onReady, playhead, holds]);

  const legend = (chosen && figure.exportChoices?.legend?.(chosen)) ?? figure.legend ?? [];
  return (
    <ExportContext value={setting}>
      <div
        ref={sheet}
        className="export-sheet"
        inert
        aria-hidden
        style={{ ...sheetSize(layout), ...cssVariables(palette) } as CSSProperties}
      >
        {title && (
          <p className="export-title" data-export-text>
            {title}
          </p>
        )}
        <div ref={body} className="figure-body">
          <ChosenForExport value={chosen}>
            <Playhead value={playhead ?? null}>
              <div className="figure-picture">{size && figure.children(size)}</div>
            </Playhead>
          </ChosenForExport>
        </div>
        {layout.legend && <Legend items={legend} />}
        {caption && <p data-export-text>{caption}</p>}
      </div>
    </ExportContext>
  );
}
