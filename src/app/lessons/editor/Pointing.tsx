import { MousePointerClick } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { LessonStep } from '../../../formats/lesson';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { SelectInput } from '../../../ui/controls/Select';
import { controlAround, namedControls, type NamedControl } from '../../screen/named-controls';
import { Pointer } from '../Pointer';
import { changeStep } from './steps';

/** A drag changes the page in every frame, and the list need not keep up with it. */
const LIST_AFTER_MS = 150;

function useControlsOnShow(): NamedControl[] {
  const [controls, setControls] = useState(() => namedControls());
  useEffect(() => {
    let timer: number | undefined;
    function list(): void {
      timer = undefined;
      setControls(namedControls());
    }
    const observer = new MutationObserver(() => (timer ??= window.setTimeout(list, LIST_AFTER_MS)));
    observer.observe(document.querySelector('main') as Element, { childList: true, subtree: true });
    list();
    return () => (observer.disconnect(), clearTimeout(timer));
  }, []);
  return controls;
}

function pointAt(control: NamedControl | undefined): void {
  const fold = control?.element.closest('[data-fold]')?.getAttribute('data-fold') ?? undefined;
  changeStep({ control: control?.name, fold });
}

/** Until a control is clicked, a click on one picks it and does not work it. */
function usePickByClick(picking: boolean, setPicking: (picking: boolean) => void): void {
  useEffect(() => {
    if (!picking) return;
    function intercept(event: Event): void {
      if (event instanceof KeyboardEvent) return void (event.key === 'Escape' && setPicking(false));
      const control = controlAround(event.target);
      if (!control) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type !== 'click') return;
      pointAt(control);
      setPicking(false);
    }
    const listening = new AbortController();
    for (const type of ['pointerdown', 'mousedown', 'click', 'keydown'])
      window.addEventListener(type, intercept, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [picking, setPicking]);
}

export function Pointing({ step, at }: { step: LessonStep; at: number }): ReactElement {
  const [picking, setPicking] = useState(false);
  const controls = useControlsOnShow();
  usePickByClick(picking, setPicking);
  const isAway = !!step.control && !controls.some(({ name }) => name === step.control);
  const options = [
    { value: undefined, label: t('No control') },
    ...controls.map(({ name, label }) => ({ value: name, label })),
    ...(isAway ? [{ value: step.control, label: t('A control that is not on show') }] : []),
  ];
  return (
    <>
      <div className={picking ? 'step-pointing picking' : 'step-pointing'}>
        <Button icon={MousePointerClick} aria-pressed={picking} onClick={() => setPicking(!picking)}>
          {t('Click one')}
        </Button>
        <SelectInput
          label={t('Control to point at')}
          value={step.control}
          options={options}
          onChange={(name) => pointAt(controls.find((control) => control.name === name))}
        />
      </div>
      {picking && (
        <p className="hint" role="status">
          {t('Click any outlined control on the screen. Esc stops.')}
        </p>
      )}
      <Pointer {...{ step, at }} />
    </>
  );
}
