import { useRef, type ReactElement } from 'react';
import { t } from '../../../text/t';
import type { FigureProps } from '../figure-props';
import { useSize } from '../size';
import { ExportSheet } from './ExportSheet';
import { sheetSize, type Layout } from './layout';

/** The sheet itself, scaled to fit and drawn at the screen's resolution. */
export function Preview({ figure, layout }: { figure: FigureProps; layout: Layout | null }): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const room = useSize(frame);
  const sheet = layout && sheetSize(layout);
  const scale = room && sheet && Math.min(room.width / sheet.width, room.height / sheet.height);
  return (
    <div ref={frame} className="export-preview" role="img" aria-label={t('Preview')}>
      {layout && scale && (
        <div style={{ transform: `translate(-50%, -50%) scale(${scale})` }}>
          <ExportSheet {...{ figure, layout }} pixelRatio={scale * Math.min(2, window.devicePixelRatio)} />
        </div>
      )}
    </div>
  );
}
