import { useState, type ReactElement } from 'react';

interface Props {
  label: string;
  value: string;
  maxLength?: number;
  onChange(value: string): void;
}

/** Takes effect on Enter or on leaving the field. */
export function TextInput({ label, value, maxLength = 200, onChange }: Props): ReactElement {
  const [draft, setDraft] = useState<string | null>(null);
  function commit(): void {
    if (draft !== null && draft !== value) onChange(draft);
    setDraft(null);
  }
  return (
    <input
      className="input"
      aria-label={label}
      autoComplete="off"
      maxLength={maxLength}
      value={draft ?? value}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={commit}
      onKeyDown={(event) => event.key === 'Enter' && commit()}
    />
  );
}
