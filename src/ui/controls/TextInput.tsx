import { useState, type ReactElement } from 'react';

interface Props {
  label: string;
  value: string;
  maxLength?: number;
  autoFocus?: boolean;
  /** The name by which a lesson points here. */
  control?: string;
  onChange(value: string): void;
  /** After Enter or leaving the field, whether or not the text changed. */
  onDone?(): void;
}

/** Takes effect on Enter or on leaving the field. */
export function TextInput({
  label,
  value,
  maxLength = 200,
  autoFocus,
  control,
  onChange,
  onDone,
}: Props): ReactElement {
  const [draft, setDraft] = useState<string | null>(null);
  function commit(): void {
    if (draft !== null && draft !== value) onChange(draft);
    setDraft(null);
    onDone?.();
  }
  return (
    <input
      className="input"
      aria-label={label}
      data-control={control}
      autoComplete="off"
      maxLength={maxLength}
      autoFocus={autoFocus}
      onFocus={(event) => autoFocus && event.target.select()}
      value={draft ?? value}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={commit}
      onKeyDown={(event) => event.key === 'Enter' && commit()}
    />
  );
}
