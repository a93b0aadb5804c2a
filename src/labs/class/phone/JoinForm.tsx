import { useState, type ReactElement } from 'react';
import { LONGEST_NAME } from '../../../engine/class/setup';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { codeInAddress, join, useSession } from './session';

export function JoinForm(): ReactElement {
  const status = useSession((session) => session.status);
  const [code, setCode] = useState(codeInAddress);
  const [name, setName] = useState('');
  return (
    <form
      className="card stack join-form"
      onSubmit={(event) => {
        event.preventDefault();
        join(code, name);
      }}
    >
      <label>
        {t('Class code')}
        <input
          className="input"
          required
          maxLength={20}
          autoCapitalize="characters"
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          value={code}
          onChange={(event) => setCode(event.target.value)}
        />
      </label>
      <label>
        {t('Nickname')}
        <input
          className="input"
          required
          maxLength={LONGEST_NAME}
          autoComplete="off"
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </label>
      <Button type="submit" variant="primary" disabled={status !== 'asking'}>
        {status === 'asking' ? t('Join') : t('Joining…')}
      </Button>
      <p className="hint">{t('The class sees your nickname. Only that and your moves are stored.')}</p>
    </form>
  );
}
