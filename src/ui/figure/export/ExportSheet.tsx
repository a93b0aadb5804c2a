import { useEffect, useMemo, useRef, type CSSProperties, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { ExportContext, type ExportSetting } from '../../theme/look';
import { cssVariables, PALETTES } from '../../theme/palette';
import type { FigureProps } from '../figure-props';
import { Legend } from '../Legend';
import { useSize, type Size } from '../size';

/** Recharts lays itself out over a few frames, and a finished study paints on the next. */
const QUIET_CHECKS = 5;
const CHECK_MS = 30;

interface Props extends Size {
  figure: FigureProps;
  pixelRatio: number;
  onReady(sheet: HTMLElement): void;
}

/** The figure laid out for print, off screen. Calls `onReady` once nothing in it is unfinished. */
export function ExportSheet({ figure, width, height, pixelRatio, onReady }: Props): ReactElement {
  const sheet = useRef<HTMLDivElement>(null);
  const body = useRef<HTMLDivElement>(null);
  const holds = useRef(0);
  const size = useSize(body);
  const setting = useMemo<ExportSetting>(
    () => ({
      pixelRatio,
      hold() {
        holds.current++;
        return () => void holds.current--;
      },
    }),
    [pixelRatio],
  );

  useEffect(() => {
    let quiet = 0;
    const timer = setInterval(() => {
      quiet = holds.current === 0 ? quiet + 1 : 0;
      if (quiet < QUIET_CHECKS || !sheet.current) return;
      clearInterval(timer);
      onReady(sheet.current);
    }, CHECK_MS);
    return () => clearInterval(timer);
  }, [onReady]);

  return createPortal(
    <ExportContext value={setting}>
      <div
        ref={sheet}
        className="export-sheet"
        inert
        style={{ width, height, ...cssVariables(PALETTES.light) } as CSSProperties}
      >
        <div ref={body} className="figure-body">
          <div className="figure-picture">{size && figure.children(size)}</div>
        </div>
        <Legend items={figure.legend ?? []} />
        <p data-export-text>
          {figure.title}. {figure.caption}
        </p>
      </div>
    </ExportContext>,
    document.body,
  );
}
