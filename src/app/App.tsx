import { Suspense, type ReactElement } from 'react';
import { ScenarioContext } from '../ui/figure/scenario-context';
import { useOpenLesson } from './lessons/lesson-state';
import { LessonBar } from './lessons/LessonBar';
import { Notices } from './Notices';
import { useOpenLab } from './route';
import { ScreenBoundary } from './ScreenBoundary';
import { TopBar } from './TopBar';

export function App(): ReactElement {
  const lab = useOpenLab();
  const lesson = useOpenLesson();
  return (
    <>
      <TopBar />
      {lesson && <LessonBar open={lesson} />}
      <main>
        {lab && (
          <ScreenBoundary key={lab.id} store={lab.store}>
            <ScenarioContext value={lab.store.scenario}>
              <Suspense>
                <lab.Screen />
              </Suspense>
            </ScenarioContext>
          </ScreenBoundary>
        )}
      </main>
      <Notices />
    </>
  );
}
