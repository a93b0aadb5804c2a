import { Suspense, useEffect, useMemo, type PointerEvent, type ReactElement } from 'react';
import { behaviourOf, describeOrbit, type Behaviour } from '../../studies/chaos/orbit-result';
import { Equations } from '../../ui/layout/Equations';
import { LabLayout } from '../../ui/layout/LabLayout';
import type { Tone } from '../../ui/layout/Verdict';
import { StudyVerdict } from '../shared/StudyVerdict';
import { useShownView } from '../shared/use-shown-view';
import { useStudy } from '../shared/use-study';
import { ViewTabs } from '../shared/ViewTabs';
import './chaos.css';
import { Settings } from './controls/Settings';
import { EQUATIONS } from './equations';
import { isLoaded, prepareView, useView } from './load-view';
import { store, VIEWS } from './store';
import { useOrbitInput } from './use-market';

const TABS = VIEWS.map((value) => ({ value, label: value[0].toUpperCase() + value.slice(1) }));

/** Fetches a view's code while the pointer is still on its way to a click. */
function prepareHoveredView({ target }: PointerEvent): void {
  const label = (target as Element).closest('.tabs label')?.textContent;
  const view = TABS.find((tab) => tab.label === label)?.value;
  if (view) prepareView(view);
}

const TONES: Partial<Record<Behaviour, Tone>> = { steady: 'good', chaos: 'warning', collapse: 'warning' };

function Lab(): ReactElement {
  const view = store.use((state) => state.view);
  const shown = useShownView(view, isLoaded(view));
  const { Main, Controls, Beside, Details, Remark, describe = describeOrbit } = useView(shown);
  // Only the attractor view shows the exponents to three places.
  const spectrumRounds = shown === 'attractor' ? 20_000 : 3000;
  const run = useStudy('orbit', { ...useOrbitInput(), spectrumRounds }, { patienceMs: 200 });
  const orbit = run.latest;
  // The map has the most to compute before its first picture, so it is made ready once the screen is up.
  const isUp = orbit !== null;
  useEffect(() => (isUp ? prepareView('map') : undefined), [isUp]);
  // A drag renders this twice a frame, for the input and for its result. Only the result changes these.
  const parts = useMemo(
    () => ({
      controls: <Controls orbit={orbit} />,
      beside: <Beside orbit={orbit} />,
      more: <Settings />,
      details: (
        <>
          {Details && <Details orbit={orbit} />}
          <Equations equations={EQUATIONS} />
        </>
      ),
      children: <Main orbit={orbit} />,
    }),
    [Main, Controls, Beside, Details, orbit],
  );
  return (
    <LabLayout
      tabs={<ViewTabs store={store} views={TABS} />}
      verdict={
        <StudyVerdict run={run} tone={orbit ? TONES[behaviourOf(orbit.result)] : undefined}>
          {orbit && (
            <>
              {describe(orbit.result, orbit.input)} {Remark && <Remark />}
            </>
          )}
        </StudyVerdict>
      }
      {...parts}
    />
  );
}

export function ChaosScreen(): ReactElement {
  return (
    <div className="chaos" onPointerOver={prepareHoveredView}>
      <Suspense>
        <Lab />
      </Suspense>
    </div>
  );
}
