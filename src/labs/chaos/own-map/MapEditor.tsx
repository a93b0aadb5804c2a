import { Download } from 'lucide-react';
import { useId, useLayoutEffect, useMemo, useRef, type ReactElement } from 'react';
import type { Place } from '../../../engine/dynamics/equations/mistakes';
import { LINE_END } from '../../../engine/dynamics/equations/statements';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { store } from '../store';
import { decimalCommaNote } from './decimal-commas';
import { leaveMap, mistakeIn, saveMap, typeEquations } from './map-edits';

const ROWS = { least: 5, most: 14 };
/** Characters quoted on each side of a mistake. */
const AROUND = 16;

function Excerpt({ line, place: { column, length } }: { line: string; place: Place }): ReactElement {
  const [from, to] = [column - 1, column - 1 + Math.min(length, AROUND)];
  return (
    <code>
      {from > AROUND && '…'}
      {line.slice(Math.max(0, from - AROUND), from)}
      <mark>{line.slice(from, to) || ' '}</mark>
      {line.slice(to, to + AROUND)}
      {line.length > to + AROUND && '…'}
    </code>
  );
}

/** The field keeps its own text, and so its caret and its undo, unless the change came from elsewhere. */
function show(field: HTMLTextAreaElement | null, text: string): void {
  if (field && field.value !== text) field.value = text;
}

/** Every keystroke takes effect, or else shows what is wrong. */
export default function MapEditor(): ReactElement {
  const text = store.use(({ typed, equations }) => typed ?? equations ?? '');
  const mistake = useMemo(() => mistakeIn(text), [text]);
  const note = decimalCommaNote(text);
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const lines = text.split(LINE_END);
  useLayoutEffect(() => show(field.current, text), [text]);

  function goTo({ line, column, length }: Place): void {
    const start = lines.slice(0, line - 1).reduce((sum, before) => sum + before.length + 1, column - 1);
    field.current?.focus();
    field.current?.setSelectionRange(start, start + length);
  }

  return (
    <div className="map-editor editing-only" data-control="equations">
      <label htmlFor={id}>{t('Your equations')}</label>
      <textarea
        id={id}
        ref={field}
        className="input"
        rows={Math.min(ROWS.most, Math.max(ROWS.least, lines.length))}
        wrap="off"
        spellCheck={false}
        autoCapitalize="off"
        autoCorrect="off"
        aria-invalid={mistake !== null}
        aria-describedby={`${id}-mistake`}
        onInput={({ currentTarget }) => {
          typeEquations(currentTarget.value);
          show(currentTarget, store.get().typed ?? store.get().equations ?? '');
        }}
      />
      <div id={`${id}-mistake`} aria-live="polite">
        {mistake && (
          <button type="button" className="map-mistake" onClick={() => goTo(mistake)}>
            <Excerpt line={lines[mistake.line - 1] ?? ''} place={mistake} />
            <span>{mistake.message}</span>
            <span className="hint">{t('The picture shows the last equations that had no mistake.')}</span>
          </button>
        )}
        {note && <p className="hint">{note}</p>}
      </div>
      <div className="row">
        <Button control="save-map" icon={Download} variant="quiet" onClick={saveMap}>
          {t('Save as .map')}
        </Button>
        <Button control="back-to-firms" variant="quiet" onClick={leaveMap}>
          {t('Back to the firms')}
        </Button>
      </div>
    </div>
  );
}
