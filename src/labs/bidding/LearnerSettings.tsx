import type { ReactElement } from 'react';
import { childCount } from '../../engine/bidding/learner';
import { tidy } from '../../formats/numbers';
import { MAX_ROUNDS, MAX_TRIALS } from '../../studies/bidding/inputs';
import { t } from '../../text/t';
import { NumberField } from '../../ui/controls/NumberField';
import { Slider } from '../../ui/controls/Slider';
import type { Folded } from '../shared/view';
import { store } from './store';

function LearnerFields(): ReactElement {
  const learner = store.use((state) => state.learner);
  const { chromosomes, groups, groupSize } = learner;
  const field = (name: keyof typeof learner, label: string, min: number, max: number): ReactElement => (
    <NumberField
      {...{ label, min, max }}
      integer
      step={1}
      value={learner[name]}
      onChange={(value) => store.update((draft) => (draft.learner[name] = value))}
    />
  );
  return (
    <>
      {field('chromosomes', t('Chromosomes'), Math.max(2, groupSize, childCount(groups)), 100)}
      {field('bits', t('Bits in each'), 3, 16)}
      {field('groups', t('Tournament groups'), 2, 8)}
      {field('groupSize', t('Group size'), 1, Math.min(20, chromosomes))}
      <Slider
        label={t('Mutation')}
        unit={t('% of bits')}
        min={0}
        max={25}
        step={0.5}
        limits={[0, 100]}
        value={tidy(100 * learner.mutationRate)}
        onChange={(percent) => store.update((draft) => (draft.learner.mutationRate = tidy(percent / 100)))}
      />
      <p className="hint">
        {t('Every pair of winners has one child, which makes {count} a round.', {
          count: childCount(groups),
        })}
      </p>
    </>
  );
}

function RoundsFields({ withTrials }: { withTrials: boolean }): ReactElement {
  const { seed, rounds, trials } = store.use();
  return (
    <>
      <NumberField
        integer
        label={t('Rounds in a trial')}
        min={1}
        max={MAX_ROUNDS}
        step={10}
        value={rounds}
        onChange={(value) => store.set({ rounds: value })}
      />
      <NumberField
        integer
        label={t('Seed')}
        min={0}
        max={2 ** 31 - 1}
        step={1}
        value={seed}
        onChange={(value) => store.set({ seed: value })}
      />
      {withTrials && (
        <>
          <NumberField
            integer
            label={t('Trials')}
            min={1}
            max={MAX_TRIALS}
            step={1}
            value={trials}
            onChange={(value) => store.set({ trials: value })}
          />
          <p className="hint">{t('The sentence averages over the trials. The pictures show the first.')}</p>
        </>
      )}
    </>
  );
}

/** The folds that every view has. `withTrials` is for the views whose sentence averages over trials. */
export function learnerSettings({ withTrials = false }: { withTrials?: boolean } = {}): Folded[] {
  return [
    { id: 'learner', title: t('The learner'), content: <LearnerFields /> },
    { id: 'rounds', title: t('Rounds and seed'), content: <RoundsFields withTrials={withTrials} /> },
  ];
}
