import { followAddress, openFiles } from './opening';
import { onPresenterKey } from './presenting';
import { useOpenLab } from './route';

function onUndoKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  const store = useOpenLab.getState()?.store;
  const typing = event.target instanceof HTMLInputElement && event.target.type === 'text';
  if (!store || typing || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) store.redo();
  else store.undo();
}

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  document.body.classList.toggle('receiving-file', event.type === 'dragover');
  if (event.type === 'drop') void openFiles([...event.dataTransfer.files]);
}

export function listenToWindow(): void {
  window.addEventListener('hashchange', followAddress);
  window.addEventListener('keydown', onUndoKey);
  window.addEventListener('keydown', onPresenterKey);
  for (const type of ['dragover', 'dragleave', 'drop'] as const) window.addEventListener(type, onDrag);
}
