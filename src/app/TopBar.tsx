import {
  ChevronDown,
  FolderOpen,
  GraduationCap,
  Languages,
  Moon,
  Presentation,
  QrCode,
  Redo2,
  Save,
  Sun,
  TriangleAlert,
  Undo2,
} from 'lucide-react';
import { lazy, Suspense, useRef, useState, type ReactElement } from 'react';
import { t } from '../text/t';
import { Button } from '../ui/controls/Button';
import { chooseTheme, useAppearance } from '../ui/theme/appearance';
import { redo, undo, useOpenExperiment } from '../workspace/open-experiment';
import { useShelf } from '../workspace/shelf';
import { HelpButton } from './help/HelpButton';
import { KNOWN_EXTENSIONS, openFiles } from './opening';
import { setPresenting } from './presenting';
import { routeTo, useShownScreen } from './route';
import { listings } from './screens';
import { saveExperiment } from './sharing';

const DIALOGS = {
  experiments: lazy(() => import('./experiments/ExperimentsDialog')),
  language: lazy(() => import('./language/LanguageDialog')),
  lessons: lazy(() => import('./lessons/LessonsDialog')),
  share: lazy(() => import('./ShareDialog')),
};

function ExperimentButton({ onClick }: { onClick(): void }): ReactElement {
  const name = useOpenExperiment(({ experiment }) => experiment.name);
  const failing = useShelf((shelf) => shelf.failing);
  const Icon = failing ? TriangleAlert : ChevronDown;
  return (
    <div className="brand">
      <h1>Power Market Lab</h1>
      <button
        type="button"
        className={failing ? 'experiment-button failing' : 'experiment-button'}
        aria-label={
          failing ? t('Experiments: {name}, not saved', { name }) : t('Experiments: {name}', { name })
        }
        title={failing ? t('Not saved') : t('Your experiments')}
        onClick={onClick}
      >
        <span>{name}</span>
        <Icon size="1.1em" aria-hidden />
      </button>
    </div>
  );
}

function EditingButtons(): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const canUndo = useOpenExperiment(({ past }) => past.length > 0);
  const canRedo = useOpenExperiment(({ future }) => future.length > 0);
  const look = { variant: 'quiet', className: 'editing-only' } as const;
  return (
    <>
      <Button {...look} icon={Undo2} label={t('Undo')} disabled={!canUndo} onClick={undo} />
      <Button {...look} icon={Redo2} label={t('Redo')} disabled={!canRedo} onClick={redo} />
      <Button {...look} icon={FolderOpen} label={t('Open a file')} onClick={() => picker.current?.click()} />
      <Button
        {...look}
        className="editing-only wide-only"
        icon={Save}
        label={t('Save the experiment')}
        onClick={saveExperiment}
      />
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
    </>
  );
}

export function TopBar(): ReactElement {
  const shown = useShownScreen((screen) => screen?.store.screen);
  const { theme, presenting } = useAppearance();
  const [dialog, setDialog] = useState<keyof typeof DIALOGS | null>(null);
  const Dialog = dialog && DIALOGS[dialog];
  return (
    <header className="top-bar">
      <ExperimentButton onClick={() => setDialog('experiments')} />
      <nav aria-label={t('Screens')}>
        {listings.map(({ id, title, icon: Icon }) => (
          <a key={id} href={routeTo(id)} aria-current={id === shown ? 'page' : undefined}>
            <Icon size="1.1em" aria-hidden />
            {title}
          </a>
        ))}
      </nav>
      <div className="top-actions">
        <Button
          icon={GraduationCap}
          label={t('Lessons')}
          className="lessons-button"
          onClick={() => setDialog('lessons')}
        >
          <span>{t('Lessons')}</span>
        </Button>
        {shown && <EditingButtons />}
        {shown && (
          <Button icon={QrCode} label={t('Share')} variant="quiet" onClick={() => setDialog('share')} />
        )}
        <Button
          icon={theme === 'dark' ? Sun : Moon}
          label={theme === 'dark' ? t('Use the light theme') : t('Use the dark theme')}
          variant="quiet"
          onClick={() => chooseTheme(theme === 'dark' ? 'light' : 'dark')}
        />
        <Button
          icon={Languages}
          label={t('Language and currency')}
          variant="quiet"
          className="editing-only"
          onClick={() => setDialog('language')}
        />
        <HelpButton />
        <Button
          icon={Presentation}
          label={t('Present')}
          variant="quiet"
          className="wide-only"
          aria-pressed={presenting}
          onClick={() => setPresenting(!presenting)}
        />
      </div>
      <Suspense>{Dialog && <Dialog onClose={() => setDialog(null)} />}</Suspense>
    </header>
  );
}
