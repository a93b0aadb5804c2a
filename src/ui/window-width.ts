import { useSyncExternalStore } from 'react';

function onResize(notify: () => void): () => void {
  window.addEventListener('resize', notify);
  return () => window.removeEventListener('resize', notify);
}

/** Something that follows from the window's width. It renders again only when that changes, as on turning a phone. */
export function useFromWindowWidth<Value>(derive: (width: number) => Value): Value {
  return useSyncExternalStore(onResize, () => derive(window.innerWidth));
}
