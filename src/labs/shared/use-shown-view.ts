import { useDeferredValue } from 'react';
import { useRunningMark } from './running-mark';

/** The view to draw: the last one stays up until the code of the chosen one has loaded. */
export function useShownView<View>(chosen: View, isLoaded = false): View {
  const last = useDeferredValue(chosen);
  const shown = isLoaded ? chosen : last;
  useRunningMark(shown !== chosen);
  return shown;
}
