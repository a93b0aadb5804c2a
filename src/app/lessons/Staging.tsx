import { useLayoutEffect, useMemo, type ReactElement } from 'react';
import { lessonStates } from '../../examples/lessons/lessons';
import type { LessonPlace } from '../../formats/experiment';
import { useSeenValues } from '../../ui/figure/Cover';
import { lessonAt } from './playing';
import { seenValues } from './seen-values';

/** Covers what would give a step's answer away, and tells the layout which control must stay in view. */
export default function Staging({ place }: { place: LessonPlace }): ReactElement {
  const lesson = lessonAt(place);
  const { step, shown } = place;
  const changes = useMemo(() => (lesson ? lessonStates(lesson) : []), [lesson]);
  useLayoutEffect(() => {
    useSeenValues.setState({ of: (path) => seenValues(changes, { step, shown }, path) });
    return () => useSeenValues.setState(useSeenValues.getInitialState());
  }, [changes, step, shown]);
  const asked = lesson?.steps[step];
  return (
    <div
      hidden
      data-points-at={asked?.control}
      data-covers-picture={(!shown && asked?.coversPicture) || undefined}
    />
  );
}
