import { ArrowRight } from 'lucide-react';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import type { ScreenState } from '../../formats/experiment';
import { formatNumber } from '../../formats/numbers';
import { changesBetween, type Change } from '../../labs/shared/field-names';
import { SentenceAbove } from '../../labs/shared/network/sentence-above';
import type { Screen } from '../../labs/shared/screen';
import { PinnedState, type AnyState } from '../../labs/shared/screen-store';
import { StudyVerdict } from '../../labs/shared/StudyVerdict';
import type { Measure, ViewParts } from '../../labs/shared/view';
import { explain } from '../../text/explain';
import { t } from '../../text/t';
import { FrozenFigures, ScenarioContext } from '../../ui/figure/contexts';
import { Verdict } from '../../ui/layout/Verdict';
import { Explained } from '../../ui/terms/Explained';
import { useOpenExperiment } from '../../workspace/open-experiment';
import { screenScenario } from '../sharing';
import { Boundary } from './Boundary';
import type { LoadedView } from './load-view';

const CHANGES_NAMED = 4;

function sentenceOf({ run, sentence }: ViewParts): string {
  return run.failure ? explain(run.failure.reason) : sentence || '';
}

/** Whether a lesson has asked its question and not yet shown the answer. */
export const useIsPredicting = (): boolean =>
  useOpenExperiment(({ experiment }) => experiment.lesson?.shown === false);

export function Result({ heading, parts }: { heading?: string; parts: ViewParts }): ReactElement {
  // A sentence often says what lies ahead, such as the price at which two plants swap.
  const predicting = useIsPredicting();
  return (
    <div className="result">
      <StudyVerdict run={parts.run} tone={predicting ? 'info' : parts.tone} heading={heading}>
        {predicting ? t('Predict first. What the result means comes with the answer.') : parts.sentence}
      </StudyVerdict>
      <SentenceAbove value={sentenceOf(parts)}>
        <div className="result-figure">{parts.figure}</div>
      </SentenceAbove>
    </div>
  );
}

/** A result that was left standing by a failure belongs to earlier settings. */
export const measuresOf = (parts: ViewParts): Measure[] => (parts.run.failure ? [] : parts.measures());

function FromTo({ from, to }: { from: string; to: string }): ReactElement {
  return (
    <>
      {from} <ArrowRight size="0.9em" role="img" aria-label={t('became')} /> <strong>{to}</strong>
    </>
  );
}

function Changes({ changes }: { changes: Change[] }): ReactElement {
  if (changes.length === 0) return <p>{t('Pinned. Change something, and see the two side by side.')}</p>;
  const more = changes.length - CHANGES_NAMED;
  return (
    <ul aria-label={t('What changed')}>
      {changes.slice(0, CHANGES_NAMED).map(({ label, values }) => (
        <li key={label}>
          {values ? `${label}: ` : t('{label}: changed', { label })}
          {values && <FromTo from={values[0]} to={values[1]} />}
        </li>
      ))}
      {more > 0 && <li>{t('and more')}</li>}
    </ul>
  );
}

function Effects({ pinned, present }: { pinned: Measure[]; present: Measure[] }): ReactElement {
  const valueIn = (measures: Measure[], id: string): number | null =>
    measures.find((measure) => measure.id === id)?.value ?? null;
  return (
    <dl aria-label={t('Its effect')}>
      {(present.length > 0 ? present : pinned).map(({ id, label, unit, decimals = 2 }) => {
        // The difference is that of the figures as shown, so that the three add up.
        const [before, after] = [valueIn(pinned, id), valueIn(present, id)].map((value) =>
          value === null ? NaN : Number(value.toFixed(decimals)),
        );
        const change = after - before;
        return (
          <div key={id}>
            <dt>
              <Explained>{label}</Explained> {unit && `(${unit})`}
            </dt>
            <dd>
              <FromTo from={formatNumber(before, decimals)} to={formatNumber(after, decimals)} />{' '}
              {Math.abs(change) > 0 && (
                <span className="hint">{(change > 0 ? '+' : '') + formatNumber(change, decimals)}</span>
              )}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}

interface Props {
  screen: Screen;
  view: LoadedView;
  pinned: ScreenState;
  measures: Measure[];
}

function PinnedView({ screen, view, measures, children }: Props & { children: ReactNode }): ReactElement {
  const { useShared } = screen;
  const { useParts } = view;
  const parts = useParts(useShared(), view.id);
  return (
    <>
      <section className="card comparison" aria-label={t('Comparison')}>
        {children}
        <Effects pinned={measuresOf(parts)} present={measures} />
      </section>
      <Result heading={t('Pinned')} parts={parts} />
    </>
  );
}

function Compared(props: Props): ReactElement {
  const { store, fieldNames } = props.screen;
  const present = store.use();
  const looks = store.use(useShallow((state) => store.lookingAt.map((field) => state[field as 'view'])));
  const pinned = useMemo<AnyState>(
    () => ({
      ...store.read(props.pinned).value,
      ...Object.fromEntries(store.lookingAt.map((field, at) => [field, looks[at]])),
    }),
    [store, props.pinned, looks],
  );
  const changes = useMemo(
    () => changesBetween(pinned, present, fieldNames(present)),
    [pinned, present, fieldNames],
  );
  const scenario = useMemo(() => () => screenScenario(store, pinned), [store, pinned]);
  return (
    <PinnedState value={pinned}>
      <ScenarioContext value={scenario}>
        <FrozenFigures value>
          <PinnedView {...props}>
            <Changes changes={changes} />
          </PinnedView>
        </FrozenFigures>
      </ScenarioContext>
    </PinnedState>
  );
}

/** The view once more, worked out from the pinned state, and what differs between the two. */
export function Comparison(props: Props): ReactElement {
  return (
    <Boundary
      drawnFrom={props.screen.store.use()}
      fallback={(cause) => (
        <div className="result">
          <Verdict tone="problem">{t('The pinned result could not be drawn. {cause}', { cause })}</Verdict>
        </div>
      )}
    >
      <Compared {...props} />
    </Boundary>
  );
}
