import {
  FolderOpen,
  GraduationCap,
  Moon,
  Presentation,
  QrCode,
  Redo2,
  RotateCcw,
  Save,
  Sun,
  Undo2,
} from 'lucide-react';
import { lazy, Suspense, useRef, useState, type ReactElement } from 'react';
import type { Scenario } from '../formats/scenario';
import type { ScenarioStore } from '../labs/shared/lab-store';
import { Button } from '../ui/controls/Button';
import { chooseTheme, useAppearance } from '../ui/theme/appearance';
import { labs } from './labs';
import { KNOWN_EXTENSIONS, openFiles } from './opening';
import { setPresenting } from './presenting';
import { routeTo, useOpenLab } from './route';
import { saveScenario } from './saving';

const ShareDialog = lazy(() => import('./ShareDialog'));
const LessonsDialog = lazy(() => import('./lessons/LessonsDialog'));

function LessonsButton(): ReactElement {
  const [listed, setListed] = useState(false);
  return (
    <>
      <Button icon={GraduationCap} label="Lessons" className="lessons-button" onClick={() => setListed(true)}>
        <span>Lessons</span>
      </Button>
      <Suspense>{listed && <LessonsDialog onClose={() => setListed(false)} />}</Suspense>
    </>
  );
}

function ScenarioActions({ store }: { store: ScenarioStore }): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const [shared, setShared] = useState<Scenario | null>(null);
  return (
    <>
      <Button
        icon={Undo2}
        label="Undo"
        variant="quiet"
        className="editing-only"
        disabled={!store.useCanStep('past')}
        onClick={store.undo}
      />
      <Button
        icon={Redo2}
        label="Redo"
        variant="quiet"
        className="editing-only"
        disabled={!store.useCanStep('future')}
        onClick={store.redo}
      />
      <Button icon={RotateCcw} label="Reset this screen" variant="quiet" onClick={store.reset} />
      <Button
        icon={FolderOpen}
        label="Open a file"
        variant="quiet"
        className="editing-only"
        onClick={() => picker.current?.click()}
      />
      <Button
        icon={Save}
        label="Save the scenario"
        variant="quiet"
        className="editing-only"
        onClick={() => saveScenario(store.scenario())}
      />
      <Button icon={QrCode} label="Share" variant="quiet" onClick={() => setShared(store.scenario())} />
      <input
        ref={picker}
        type="file"
        hidden
        multiple
        data-testid="open-file"
        accept={KNOWN_EXTENSIONS.join(',')}
        onChange={({ target }) => {
          void openFiles([...(target.files ?? [])]);
          // Lets the same file be chosen again.
          target.value = '';
        }}
      />
      <Suspense>{shared && <ShareDialog scenario={shared} onClose={() => setShared(null)} />}</Suspense>
    </>
  );
}

export function TopBar(): ReactElement {
  const open = useOpenLab();
  const { theme, presenting } = useAppearance();
  const otherTheme = theme === 'dark' ? 'light' : 'dark';
  return (
    <header className="top-bar">
      <h1>Power Market Lab</h1>
      <nav aria-label="Screens">
        {labs.map(({ id, title, icon: Icon }) => (
          <a key={id} href={routeTo(id)} aria-current={id === open?.id ? 'page' : undefined}>
            <Icon size="1.1em" aria-hidden />
            {title}
          </a>
        ))}
      </nav>
      <div className="top-actions">
        <LessonsButton />
        {open && <ScenarioActions key={open.id} store={open.store} />}
        <Button
          icon={theme === 'dark' ? Sun : Moon}
          label={`Use the ${otherTheme} theme`}
          variant="quiet"
          onClick={() => chooseTheme(otherTheme)}
        />
        <Button
          icon={Presentation}
          label="Present"
          variant="quiet"
          aria-pressed={presenting}
          onClick={() => setPresenting(!presenting)}
        />
      </div>
    </header>
  );
}
