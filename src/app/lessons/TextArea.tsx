import { useId, useLayoutEffect, useRef, type ReactElement } from 'react';
import { t } from '../../text/t';
import './writing.css';

interface Props {
  label: string;
  value: string;
  maxLength: number;
  rows?: number;
  /** The label stands in the empty field, and not above it. */
  bare?: boolean;
  onChange(value: string): void;
}

/** Grows with its text. Each letter takes effect at once, so that a reload in mid-sentence loses none. */
export function TextArea({ label, value, maxLength, rows = 1, bare, onChange }: Props): ReactElement {
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    const element = field.current as HTMLTextAreaElement;
    element.style.height = 'auto';
    // A dialog is not laid out until it opens.
    if (element.scrollHeight > 0) element.style.height = `${element.scrollHeight + 2}px`;
  }, [value]);
  return (
    <div className="text-area">
      {!bare && <label htmlFor={id}>{label}</label>}
      <textarea
        ref={field}
        className="input"
        dir="auto"
        {...{ id, value, rows, maxLength }}
        {...(bare && { 'aria-label': label, placeholder: label })}
        onChange={(event) => onChange(event.target.value.slice(0, maxLength))}
        // The arrow keys move the caret here, and not the lesson.
        onKeyDown={(event) => /^Arrow/.test(event.key) && event.stopPropagation()}
      />
      {value.length >= maxLength && (
        <p className="field-problem" role="alert">
          {t('This field is full: it holds {limit, number} characters.', { limit: maxLength })}
        </p>
      )}
    </div>
  );
}
