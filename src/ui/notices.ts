import { create } from 'zustand';

export interface NoticeAction {
  label: string;
  run(): unknown;
}

export interface Notice {
  /** Only `info` fades. The others stay until they are dismissed. */
  tone: 'info' | 'news' | 'problem';
  text: string;
  actions: NoticeAction[];
}

const INFO_SHOWN_MS = 5000;
/** Time to read it, decide and reach the button. */
const INFO_WITH_ACTION_SHOWN_MS = 10_000;
const MOST_SHOWN = 3;

export const useNotices = create<Notice[]>(() => []);

export function dismiss(text: string): void {
  useNotices.setState((notices) => notices.filter((notice) => notice.text !== text), true);
}

export function notify(tone: Notice['tone'], text: string, ...actions: NoticeAction[]): void {
  dismiss(text);
  const notice = { tone, text, actions };
  useNotices.setState((notices) => [...notices, notice].slice(-MOST_SHOWN), true);
  if (tone !== 'info') return;
  setTimeout(
    () => useNotices.getState().includes(notice) && dismiss(text),
    actions.length > 0 ? INFO_WITH_ACTION_SHOWN_MS : INFO_SHOWN_MS,
  );
}
