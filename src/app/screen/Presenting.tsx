import { useEffect, useLayoutEffect, useState, type ReactElement } from 'react';
import { t } from '../../text/t';
import { listings } from '../screens';
import { keepSideFitted } from './fit-side';

const HINT_SHOWN_MS = 6000;

/** Mounted while presenting. The keys are told at the foot of the side column, where they cover nothing. */
export default function Presenting(): ReactElement | false {
  const [hinting, setHinting] = useState(true);
  useLayoutEffect(keepSideFitted, []);
  useEffect(() => {
    const timer = setTimeout(() => setHinting(false), HINT_SHOWN_MS);
    return () => clearTimeout(timer);
  }, []);
  return (
    hinting && (
      <p className="key-hint" role="status">
        {t(
          'The arrow keys move the lesson or the main slider, V changes the view, 1 to {last} the screen. Esc leaves.',
          { last: listings.length },
        )}
      </p>
    )
  );
}
