import { Play, Square } from 'lucide-react';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { explain } from '../../text/explain';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { Verdict, type Tone } from '../../ui/layout/Verdict';
import type { RunStatus } from './use-study';

/** Quicker work shows no bar, which would only flicker. */
const SHOW_AFTER_MS = 500;

function Progress({ progress, stop }: RunStatus): ReactElement | null {
  const [shown, setShown] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setShown(true), SHOW_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!shown) return null;
  return (
    <div className="row run-progress">
      <progress aria-label={t('Progress')} value={progress} />
      <Button icon={Square} onClick={stop}>
        {t('Stop')}
      </Button>
    </div>
  );
}

/** A progress bar with Stop during long work, and a way to run it again afterwards. */
export function RunControls({ run }: { run: RunStatus }): ReactElement | null {
  if (run.running) return <Progress {...run} />;
  if (!run.stopped && run.failure?.kind !== 'crashed') return null;
  return (
    <Button icon={Play} onClick={run.restart}>
      {t('Run again')}
    </Button>
  );
}

interface Props {
  run: RunStatus;
  tone?: Tone;
  heading?: string;
  /** The sentence, once there is a result. */
  children?: ReactNode;
}

/** The verdict of a run: its sentence, or why there is none. */
export function StudyVerdict({ run, tone, heading, children }: Props): ReactElement {
  const stopped =
    run.stopped &&
    !run.keepsBest &&
    t('Stopped before the end, so what is shown is incomplete or from earlier settings.');
  return (
    <Verdict
      heading={heading}
      tone={stopped ? 'warning' : run.failure ? 'problem' : tone}
      aside={<RunControls run={run} />}
    >
      {stopped || (run.failure && explain(run.failure.reason)) || children || t('Working…')}
    </Verdict>
  );
}
