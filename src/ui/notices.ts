import { create } from 'zustand';

export interface Notice {
  tone: 'info' | 'problem';
  text: string;
}

const INFO_SHOWN_MS = 5000;
const MOST_SHOWN = 3;

export const useNotices = create<Notice[]>(() => []);

export function dismiss(text: string): void {
  useNotices.setState((notices) => notices.filter((notice) => notice.text !== text), true);
}

/** A problem stays until it is dismissed; information fades. */
export function notify(tone: Notice['tone'], text: string): void {
  dismiss(text);
  useNotices.setState((notices) => [...notices, { tone, text }].slice(-MOST_SHOWN), true);
  if (tone === 'info') setTimeout(() => dismiss(text), INFO_SHOWN_MS);
}
