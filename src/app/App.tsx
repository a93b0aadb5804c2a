import { lazy, Suspense, type ReactElement } from 'react';
import { useOpenExperiment } from '../workspace/open-experiment';
import { Notices } from './Notices';
import { useShownScreen } from './route';
import { ScreenLayout } from './screen/ScreenLayout';
import { TopBar } from './TopBar';

const LessonBar = lazy(() => import('./lessons/LessonBar'));
const LessonEditor = lazy(() => import('./lessons/editor/LessonEditor'));

export function App(): ReactElement {
  const screen = useShownScreen();
  const lesson = useOpenExperiment(({ experiment }) => experiment.lesson);
  const draft = useOpenExperiment(({ experiment }) => experiment.draft);
  return (
    <>
      <TopBar />
      <Suspense>{lesson && <LessonBar place={lesson} />}</Suspense>
      <Suspense>{draft && <LessonEditor draft={draft} />}</Suspense>
      <main>{screen && <ScreenLayout key={screen.store.screen} screen={screen} />}</main>
      <Notices />
    </>
  );
}
