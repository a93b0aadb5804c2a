import { ArrowLeft, Maximize, ZoomIn } from 'lucide-react';
import type { ReactElement } from 'react';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { store } from '../store';
import { zoomTo, type ZoomField } from './zooms';

/** How much the button magnifies. */
export const BUTTON_ZOOM = 3;

export function ZoomButtons({ field, onZoomIn }: { field: ZoomField; onZoomIn(): void }): ReactElement {
  const zoomed = store.use((state) => state[field].length > 0);
  return (
    <>
      <span className="hint chaos-zoom-hint editing-only">
        {zoomed ? t('Drag to pan, Shift-drag for a box') : t('Scroll, pinch or drag a box to zoom')}
      </span>
      <Button
        icon={ZoomIn}
        variant="quiet"
        control="zoom"
        label={t('Zoom in at the cursor')}
        onClick={onZoomIn}
      />
      <Button
        control="zoom-back"
        icon={ArrowLeft}
        variant="quiet"
        label={t('Go back one zoom')}
        disabled={!zoomed}
        onClick={() => store.update((draft) => draft[field].pop())}
      />
      <Button
        control="zoom-reset"
        icon={Maximize}
        variant="quiet"
        label={t('Reset the zoom')}
        disabled={!zoomed}
        onClick={() => zoomTo(field, null)}
      />
    </>
  );
}
