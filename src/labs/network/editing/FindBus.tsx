import { Search } from 'lucide-react';
import { useId, useState, type FormEvent, type ReactElement } from 'react';
import { t } from '../../../text/t';
import { store } from '../store';
import { select } from './editor';
import { findBus } from './edits';

export function FindBus(): ReactElement {
  const [query, setQuery] = useState('');
  const [missing, setMissing] = useState<string | null>(null);
  const problemId = useId();

  function find(event: FormEvent): void {
    event.preventDefault();
    if (query.trim() === '') return;
    const index = findBus(store.get().network, query);
    if (index >= 0) select({ kind: 'bus', index });
    setMissing(index < 0 ? query : null);
  }

  return (
    <form className="find-bus editing-only" data-control="find-bus" onSubmit={find}>
      {missing === query && (
        <span id={problemId} className="field-problem" role="alert">
          {t('No bus has that number or name.')}
        </span>
      )}
      <Search size="1.15em" aria-hidden />
      <input
        className="input"
        type="search"
        aria-label={t('Find a bus by number or name')}
        aria-invalid={missing === query}
        aria-describedby={missing === query ? problemId : undefined}
        placeholder={t('Find a bus')}
        title={t('Find a bus')}
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
    </form>
  );
}
