import { t } from '../text/t';
import { redo, undo } from '../workspace/open-experiment';
import { followAddress, openFiles } from './opening';
import { onPresenterKey } from './presenting';

function onUndoKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  const typing =
    event.target instanceof HTMLTextAreaElement ||
    (event.target instanceof HTMLInputElement && event.target.type === 'text');
  if (typing || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes(t('Files'))) return;
  event.preventDefault();
  document.body.dataset.dropText = t('Drop to open');
  document.body.classList.toggle('receiving-file', event.type === 'dragover');
  if (event.type === 'drop') void openFiles([...event.dataTransfer.files]);
}

export function listenToWindow(): void {
  window.addEventListener('hashchange', followAddress);
  window.addEventListener('keydown', onUndoKey);
  window.addEventListener('keydown', onPresenterKey);
  for (const type of ['dragover', 'dragleave', 'drop'] as const) window.addEventListener(type, onDrag);
}
