import {
  Suspense,
  use,
  useDeferredValue,
  useEffect,
  useMemo,
  type PointerEvent,
  type ReactElement,
} from 'react';
import { behaviourOf, describeOrbit, type Behaviour } from '../../studies/chaos/orbit-result';
import { Choice } from '../../ui/controls/Choice';
import { Equations } from '../../ui/layout/Equations';
import { LabLayout } from '../../ui/layout/LabLayout';
import type { Tone } from '../../ui/layout/Verdict';
import { StudyVerdict } from '../shared/StudyVerdict';
import { useStudy } from '../shared/use-study';
import './chaos.css';
import { Settings } from './controls/Settings';
import { EQUATIONS } from './equations';
import { store, VIEWS, type View } from './store';
import { useOrbitInput } from './use-market';
import type { ChaosView } from './view';
import { diagramView } from './views/diagram';

const loaders = import.meta.glob<ChaosView>('./views/*.view.tsx', { import: 'default' });
const loading = new Map<View, Promise<ChaosView>>();

function loadView(view: View): Promise<ChaosView> {
  const promise = loading.get(view) ?? loaders[`./views/${view}.view.tsx`]();
  loading.set(view, promise);
  return promise;
}

const TABS = VIEWS.map((value) => ({ value, label: value[0].toUpperCase() + value.slice(1) }));

function preloadView(view: View): void {
  loadView(view).catch(() => loading.delete(view));
}

/** Fetches a view's code while the pointer is still on its way to a click. */
function preloadHoveredView({ target }: PointerEvent): void {
  const label = (target as Element).closest('.tabs label')?.textContent;
  const view = TABS.find((tab) => tab.label === label)?.value;
  if (view && view !== 'diagram') preloadView(view);
}

const TONES: Partial<Record<Behaviour, Tone>> = { steady: 'good', chaos: 'warning', collapse: 'warning' };

function Lab(): ReactElement {
  const view = store.use((state) => state.view);

  // The last view stays up while the next one loads.
  const shown = useDeferredValue(view);
  const {
    Main,
    Controls,
    Beside,
    Details,
    Remark,
    describe = describeOrbit,
  } = shown === 'diagram' ? diagramView : use(loadView(shown));
  // Only the attractor view shows the exponents to three places.
  const spectrumRounds = shown === 'attractor' ? 20_000 : 3000;
  const run = useStudy('orbit', { ...useOrbitInput(), spectrumRounds }, { patienceMs: 200 });
  const orbit = run.latest;
  // The map has the most to compute before its first picture, so its code is fetched once the screen is up.
  const isUp = orbit !== null;
  useEffect(() => (isUp ? preloadView('map') : undefined), [isUp]);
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
      tabs={
        <Choice
          tabs
          label="View"
          control="view"
          options={TABS}
          value={view}
          onChange={(next) => store.set({ view: next })}
        />
      }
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
    <div className="chaos" onPointerOver={preloadHoveredView}>
      <Suspense>
        <Lab />
      </Suspense>
    </div>
  );
}
