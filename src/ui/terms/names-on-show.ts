import { useEffect, useId } from 'react';
import { create } from 'zustand';

/** By the part that shows them. */
export const useNamesOnShow = create<Record<string, string[]>>(() => ({}));

/** Keeps names that are no part of a screen's state, such as a file's columns, from being marked as terms. */
export function useOwnNames(names: string[]): void {
  const id = useId();
  const joined = names.join('\n');
  useEffect(() => {
    useNamesOnShow.setState({ [id]: joined.split('\n') });
    return () => useNamesOnShow.setState({ [id]: [] });
  }, [id, joined]);
}
