import { Camera, Eye, Plus, X } from 'lucide-react';
import { useEffect, useId, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { gapIn, LESSON_LIMITS, withChoices, type LessonStep } from '../../../formats/lesson';
import { isSameScene, type Scene } from '../../../formats/lesson-scenes';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Toggle } from '../../../ui/controls/Toggle';
import { Fold } from '../../../ui/layout/Fold';
import { useOpenExperiment } from '../../../workspace/open-experiment';
import { attempt } from '../attempt';
import { changesInWords, placeOf } from '../scene-words';
import { isLoaded, sceneIn } from '../scenes';
import { TextArea } from '../TextArea';
import { showScene } from './drafts';
import { Pointing } from './Pointing';
import { addStep, changeStep, gapInWords, keepAsChange, keepAsScene } from './steps';

interface Props {
  step: LessonStep;
  /** Null while its screen loads, or if it cannot be read. */
  onScreen: Scene | null;
}

function useSceneOnScreen(): Scene | null {
  const experiment = useOpenExperiment((open) => open.experiment);
  try {
    return isLoaded(experiment.screen) ? sceneIn(experiment) : null;
  } catch {
    return null;
  }
}

function Part({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <div className="step-part" role="group" aria-label={title}>
      <h3>{title}</h3>
      {children}
    </div>
  );
}

const isOnShow = (scene: Scene | null | undefined, onScreen: Scene | null): boolean =>
  !!scene && !!onScreen && isSameScene(scene, onScreen);

/** The screen shows neither the step's scene nor its change. */
const isNew = ({ step, onScreen }: Props): boolean =>
  !!onScreen && !isOnShow(step.scenario, onScreen) && !isOnShow(step.outcome, onScreen);

function ScenePart(props: Props): ReactElement {
  const { scenario, outcome } = props.step;
  if (!scenario)
    return (
      <Part title={t('Set the scene')}>
        <p className="hint">{t('Set any screen as the class should see it before they predict.')}</p>
        <Button
          icon={Camera}
          variant="primary"
          disabled={!props.onScreen}
          onClick={() => attempt(keepAsScene)}
        >
          {t('Keep this scene')}
        </Button>
      </Part>
    );
  return (
    <Part title={t('Set the scene')}>
      <p>{placeOf(scenario)}</p>
      <div className="row">
        {outcome && !isOnShow(scenario, props.onScreen) && (
          <Button icon={Eye} onClick={() => attempt(() => showScene(scenario))}>
            {t('Show the scene')}
          </Button>
        )}
        {isNew(props) && (
          <Button icon={Camera} onClick={() => attempt(keepAsScene)}>
            {t('Use the screen as the scene')}
          </Button>
        )}
      </div>
    </Part>
  );
}

function ChangePart(props: Props): ReactElement {
  const { scenario, outcome } = props.step;
  const after = outcome ?? props.onScreen;
  const changes = scenario && after ? changesInWords(scenario, after) : [];
  const list = useRef<HTMLUListElement>(null);
  const beingMade = outcome ? '' : changes.join();
  // On a small screen the list lies below the choices, or under the button that adds the step.
  useEffect(() => void (beingMade && list.current?.scrollIntoView({ block: 'nearest' })), [beingMade]);
  return (
    <Part title={t('Make the change')}>
      {changes.length > 0 ? (
        <ul ref={list} className="step-changes" aria-label={t('What changed')}>
          {changes.map((words, at) => (
            <li key={at}>{words}</li>
          ))}
        </ul>
      ) : (
        <p className="hint">
          {scenario
            ? t('Nothing has changed yet. Do on the screen what should happen when the answer is shown.')
            : t('Keep the scene first. Then make the change on the screen.')}
        </p>
      )}
      <div className="row">
        {outcome && !isOnShow(outcome, props.onScreen) && (
          <Button icon={Eye} onClick={() => attempt(() => showScene(outcome))}>
            {t('Show the change')}
          </Button>
        )}
        {outcome && isNew(props) && (
          <Button icon={Camera} onClick={() => attempt(keepAsChange)}>
            {t('Use the screen as the change')}
          </Button>
        )}
      </div>
    </Part>
  );
}

function Choices({ step }: { step: LessonStep }): ReactElement {
  const name = useId();
  const { choices, answer } = step;
  return (
    <>
      <p className="hint">{t('Type the choices, and mark the right one.')}</p>
      {choices.map((choice, at) => (
        <div key={at} className="step-choice">
          <input
            type="radio"
            name={name}
            aria-label={t('Choice {number} is right', { number: at + 1 })}
            checked={answer === at}
            onChange={() => changeStep({ answer: at })}
          />
          <TextArea
            bare
            label={t('Choice {number}', { number: at + 1 })}
            value={choice}
            maxLength={LESSON_LIMITS.choice}
            onChange={(text) => changeStep({ choices: choices.with(at, text) })}
          />
          <Button
            icon={X}
            variant="quiet"
            label={t('Remove choice {number}', { number: at + 1 })}
            disabled={choices.length <= 2}
            onClick={() => changeStep(withChoices(step, (_, other) => other !== at))}
          />
        </div>
      ))}
      {choices.length < LESSON_LIMITS.choices && (
        <Button icon={Plus} variant="quiet" onClick={() => changeStep({ choices: [...choices, ''] })}>
          {t('Add a choice')}
        </Button>
      )}
    </>
  );
}

export function StepForm({ step, at }: { step: LessonStep; at: number }): ReactElement {
  const onScreen = useSceneOnScreen();
  const [refusedAt, setRefusedAt] = useState<number | null>(null);
  const gap = gapIn(step);
  function add(): void {
    setRefusedAt(gap && at);
    if (!gap) void attempt(addStep);
  }
  return (
    <div className="step-form">
      <ScenePart {...{ step, onScreen }} />
      <Part title={t('Point at a control (optional)')}>
        <Pointing {...{ step, at }} />
      </Part>
      <Part title={t('Ask the class')}>
        <TextArea
          bare
          rows={2}
          label={t('Question')}
          value={step.question}
          maxLength={LESSON_LIMITS.question}
          onChange={(question) => changeStep({ question })}
        />
        <Choices step={step} />
      </Part>
      <ChangePart {...{ step, onScreen }} />
      <Part title={t('Say why')}>
        <TextArea
          bare
          rows={2}
          label={t('Explanation')}
          value={step.explanation}
          maxLength={LESSON_LIMITS.explanation}
          onChange={(explanation) => changeStep({ explanation })}
        />
      </Part>
      <Fold title={t('More settings')}>
        <TextArea
          label={t('Heading of the step')}
          value={step.title}
          maxLength={LESSON_LIMITS.title}
          onChange={(title) => changeStep({ title })}
        />
        <Toggle
          label={t('When presenting, cover the picture until the answer')}
          value={!!step.coversPicture}
          onChange={(coversPicture) => changeStep({ coversPicture })}
        />
      </Fold>
      {gap && refusedAt === at && (
        <p className="field-problem" role="alert">
          {gapInWords(gap, at)}
        </p>
      )}
      <Button icon={Plus} variant={step.scenario ? 'primary' : 'plain'} disabled={!onScreen} onClick={add}>
        {step.outcome ? t('Add a step after this one') : t('Add the step')}
      </Button>
    </div>
  );
}
