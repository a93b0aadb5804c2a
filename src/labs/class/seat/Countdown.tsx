import { useEffect, useState, type ReactElement } from 'react';
import { t } from '../../../text/t';

const TICK_MS = 250;

/** `endsAt` is by this device's clock. Null shows nothing. */
export function Countdown({ endsAt }: { endsAt: number | null }): ReactElement | null {
  const [, setNow] = useState(0);
  useEffect(() => {
    if (endsAt === null) return;
    const timer = setInterval(() => setNow(Date.now()), TICK_MS);
    return () => clearInterval(timer);
  }, [endsAt]);
  if (endsAt === null) return null;
  return (
    <strong className="countdown" role="timer">
      {t('{seconds} s left', { seconds: Math.max(0, Math.ceil((endsAt - Date.now()) / 1000)) })}
    </strong>
  );
}

export const endOf = ({ secondsLeft }: { secondsLeft: number | null }): number | null =>
  secondsLeft === null ? null : Date.now() + 1000 * secondsLeft;
