import { create } from 'zustand';
import { readStored, writeStored } from '../../../ui/storage';

const STORED_KEY = 'teacher-key';

/** Null unless this tab was opened by a teacher's link. It is the tab's own, so a lecture hall's computer keeps none. */
export const useTeacherKey = create<string | null>(() => readStored(STORED_KEY, 'tab'));

/** Call before the address is tidied, which takes the key off the projector. */
export function takeTeacherKey(): void {
  const key = /^#\/class\b.*[?&]key=(\w+)/.exec(location.hash)?.[1];
  if (!key || !location.protocol.startsWith('http')) return;
  writeStored(STORED_KEY, key, 'tab');
  useTeacherKey.setState(key, true);
}
