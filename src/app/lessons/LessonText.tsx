import type { ReactElement } from 'react';
import { Explained } from '../../ui/terms/Explained';

/** A lesson's own words, which may be anyone's and in any script. They are never read as a message or as markup. */
export function LessonText({ children }: { children: string }): ReactElement {
  return (
    <bdi className="lesson-text">
      <Explained>{children}</Explained>
    </bdi>
  );
}
