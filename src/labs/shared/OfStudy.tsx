import { use, type ReactElement, type ReactNode } from 'react';
import type { Scenario } from '../../formats/scenario';
import type { StudyName } from '../../studies/registry';
import { ScenarioContext } from '../../ui/figure/contexts';

interface Props {
  study: StudyName;
  /** What the figure gives its study beyond the screen's state, or in place of it. */
  input?: Record<string, unknown>;
  children: ReactNode;
}

/** Around a figure that does not show its view's own study, so that `run` on its picture runs the one that it does. */
export function OfStudy({ study, input, children }: Props): ReactElement {
  const ofScreen = use(ScenarioContext);
  const own = ofScreen && ((): Scenario => ({ ...ofScreen(), study, studyInput: input }));
  return <ScenarioContext value={own}>{children}</ScenarioContext>;
}
