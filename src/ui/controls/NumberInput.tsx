import { useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import { formatExact, readNumber, tidy, type DecimalMark } from '../../formats/numbers';
import { t } from '../../text/t';

export interface NumberRules {
  min?: number;
  max?: number;
  integer?: boolean;
  /** Allows an empty field, which means null, and says what that stands for ("unlimited"). */
  blank?: string;
}

export function readWithin(
  text: string,
  { min = -1e12, max = 1e12, integer, blank }: NumberRules,
  mark?: DecimalMark,
): { value: number | null } | { problem: string } {
  if (blank !== undefined && ['', blank].includes(text.trim())) return { value: null };
  const value = readNumber(text, mark);
  if (value === null) return { problem: t('Enter a number, such as 0.5 or 0,5.') };
  if (integer && !Number.isInteger(value)) return { problem: t('Enter a whole number.') };
  if (value < min) return { problem: t('The least allowed is {least}.', { least: formatExact(min) }) };
  return value > max ? { problem: t('The most allowed is {most}.', { most: formatExact(max) }) } : { value };
}

/** Characters that fit the field. A deep zoom needs more. */
const USUAL_LENGTH = 8;
/** Letters are narrower than digits. */
const USUAL_BLANK_LENGTH = 10;

interface Props extends NumberRules {
  label: string;
  value: number | null;
  /** What the arrow keys add. */
  step?: number;
  id?: string;
  onChange(value: number | null): void;
}

/** Takes effect on Enter or on leaving the field. A refused value stays, with the reason beside it. */
export function NumberInput({ label, value, step, id, onChange, ...rules }: Props): ReactElement {
  const [draft, setDraft] = useState<{ text: string; over: number | null; problem?: string } | null>(null);
  // A change from elsewhere, such as a drag or an undo, outdates what was being typed.
  if (draft && draft.over !== value) setDraft(null);
  const problemId = useId();
  const written = value === null ? '' : formatExact(value);

  const isLong = written.length > USUAL_LENGTH || (rules.blank ?? '').length > USUAL_BLANK_LENGTH;

  function commit(): void {
    if (!draft) return;
    const read = readWithin(draft.text, rules);
    setDraft('problem' in read ? { ...draft, problem: read.problem } : null);
    if ('value' in read && read.value !== value) onChange(read.value);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.key === 'Enter') commit();
    else if (event.key === 'Escape') setDraft(null);
    else if (direction && step && value !== null) {
      event.preventDefault();
      onChange(
        Math.min(rules.max ?? Infinity, Math.max(rules.min ?? -Infinity, tidy(value + direction * step))),
      );
    }
  }

  return (
    <>
      <input
        id={id}
        className="input number"
        inputMode={(rules.min ?? -1) < 0 ? 'text' : 'decimal'}
        autoComplete="off"
        aria-label={label}
        aria-invalid={!!draft?.problem}
        aria-describedby={draft?.problem ? problemId : undefined}
        placeholder={rules.blank}
        value={draft?.text ?? written}
        data-long={isLong || undefined}
        onChange={(event) => setDraft({ text: event.target.value, over: value })}
        onBlur={commit}
        onKeyDown={onKeyDown}
      />
      {draft?.problem && (
        <span id={problemId} className="field-problem" role="alert">
          {draft.problem}
        </span>
      )}
    </>
  );
}
