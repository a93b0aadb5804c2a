import { valueAt } from '../../../formats/dotted-path';
import { MAX_ZOOMS } from '../../../studies/chaos/inputs';
import { t } from '../../../text/t';
import { notify } from '../../../ui/notices';
import { assign, update } from '../edits';
import { snap, stepAcross } from '../scales';
import type { ChaosState } from '../state';
import { isTooNarrow, type Frame } from './frames';

/** The field of the state that holds a picture's zooms. */
export type ZoomField = 'zooms' | 'mapZooms' | 'basinZooms';

/** The diagram's slider spans its zoom, so the cursor comes along if it would be left outside. */
function bringCursor(draft: ChaosState, { x }: Frame): void {
  const value = valueAt(draft, draft.sweep.parameter) as number | null;
  if (x[0] < x[1] && (value === null || value < x[0] || value > x[1]))
    assign(draft, draft.sweep.parameter, snap((x[0] + x[1]) / 2, stepAcross(x), x));
}

/** Null shows the whole picture. `replacing` takes the place of the last zoom, as one gesture goes on. */
export function zoomTo(field: ZoomField, frame: Frame | null, replacing: boolean = false): void {
  if (frame && isTooNarrow(frame)) return notify('info', t('That is as far in as the arithmetic can go.'));
  update((draft) => {
    draft[field] = frame
      ? [...draft[field].slice(0, replacing ? -1 : undefined), frame].slice(-MAX_ZOOMS)
      : [];
    if (frame && field === 'zooms') bringCursor(draft, frame);
  });
}
