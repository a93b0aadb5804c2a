import { Pause, StepForward, Volume2, VolumeX } from 'lucide-react';
import { useCallback, useEffect, useEffectEvent, useMemo, useState, type ReactElement } from 'react';
import { watchedVariable } from '../../../studies/chaos/names';
import { explainError } from '../../../text/explain';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { notify } from '../../../ui/notices';
import { isPointerHeld } from '../../../workspace/gesture';
import { useRounds } from '../figures/TimeSeries';
import type { Followed } from '../use-orbit';

/** Slow enough to follow by eye, and quick enough to hear a cycle as a tune. */
const ROUND_MS = 320;

type Speaker = { audio: AudioContext } & typeof import('./voice');

function useSpeaker(): [Speaker | null, (on: boolean) => Promise<void>] {
  const [speaker, setSpeaker] = useState<Speaker | null>(null);
  useEffect(() => () => void speaker?.audio.close(), [speaker]);
  const turn = useCallback(async (on: boolean): Promise<void> => {
    try {
      // The context must be made during the click, before anything is awaited.
      setSpeaker(on ? { audio: new AudioContext(), ...(await import('./voice')) } : null);
    } catch (error) {
      notify('problem', t('The sound could not be started. {cause}', { cause: explainError(error) }));
    }
  }, []);
  return [speaker, turn];
}

/** Steps through the rounds on show, over and over, and can sound each. Under reduced motion it waits to be started. */
export function useRoundClock(orbit: Followed | null): { position: number; buttons: ReactElement } {
  const { rounds } = useRounds(orbit);
  const [isRunning, setRunning] = useState(() => !matchMedia('(prefers-reduced-motion: reduce)').matches);
  const [ticks, setTicks] = useState(0);
  const [speaker, turnSound] = useSpeaker();
  // A whole number of cycles, or the tune would stumble each time that it starts again.
  const period = orbit?.result.period ?? 1;
  const count = Math.max(
    1,
    period <= rounds.length ? rounds.length - (rounds.length % period) : rounds.length,
  );

  const onTick = useEffectEvent(() => {
    // A drag has the processor to itself, unless someone is listening.
    if (!orbit || rounds.length === 0 || document.hidden) return;
    if (!speaker && (isPointerHeld() || document.querySelector('dialog[open]'))) return;
    const next = (ticks + 1) % count;
    const values = rounds.map(({ outputs }) => outputs[watchedVariable(orbit.input)]);
    speaker?.sound(speaker.audio, values[next], values);
    setTicks(next);
  });
  useEffect(() => {
    if (!isRunning) return;
    const timer = setInterval(onTick, ROUND_MS);
    return () => clearInterval(timer);
  }, [isRunning]);

  const isHeard = speaker !== null;
  const buttons = useMemo(
    () => (
      <>
        <Button
          icon={isHeard ? Volume2 : VolumeX}
          variant="quiet"
          control="sound"
          label={t('Listen: one note a round')}
          aria-pressed={isHeard}
          onClick={() => {
            void turnSound(!isHeard);
            if (!isHeard) setRunning(true);
          }}
        />
        <Button
          control="hold-rounds"
          icon={isRunning ? Pause : StepForward}
          variant="quiet"
          label={isRunning ? t('Hold the rounds still') : t('Run the rounds')}
          onClick={() => setRunning(!isRunning)}
        />
      </>
    ),
    [isHeard, isRunning, turnSound],
  );
  return { position: ticks % count, buttons };
}
