import { memo, type ReactElement } from 'react';
import { childCount } from '../../engine/bidding/learner';
import { formatNumber, tidy } from '../../formats/numbers';
import { MAX_ROUNDS, MAX_TRIALS, type BilateralInput } from '../../studies/bidding/inputs';
import { NumberField } from '../../ui/controls/NumberField';
import { Slider } from '../../ui/controls/Slider';
import { Fold } from '../../ui/layout/Fold';
import { store } from './store';

export function learnerCaption({ learner, seed }: BilateralInput): string {
  const { chromosomes, bits, groups, groupSize, mutationRate } = learner;
  return `Learners: ${chromosomes} chromosomes of ${bits} bits, ${groups} tournaments of ${groupSize}, mutation ${formatNumber(100 * mutationRate)}%. Seed ${seed}.`;
}

/** The folds that every view has. `withTrials` is for the views whose sentence averages over trials. */
export const LearnerSettings = memo(function LearnerSettings({
  withTrials,
}: {
  withTrials?: boolean;
}): ReactElement {
  const { learner, seed, rounds, trials } = store.use();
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
      <Fold title="The learner">
        {field('chromosomes', 'Chromosomes', Math.max(2, groupSize, childCount(groups)), 100)}
        {field('bits', 'Bits in each', 3, 16)}
        {field('groups', 'Tournament groups', 2, 8)}
        {field('groupSize', 'Group size', 1, Math.min(20, chromosomes))}
        <Slider
          label="Mutation"
          unit="% of bits"
          min={0}
          max={25}
          step={0.5}
          limits={[0, 100]}
          value={tidy(100 * learner.mutationRate)}
          onChange={(percent) => store.update((draft) => (draft.learner.mutationRate = tidy(percent / 100)))}
        />
        <p className="hint">Every pair of winners has one child, which makes {childCount(groups)} a round.</p>
      </Fold>
      <Fold title="Rounds and seed">
        <NumberField
          integer
          label="Rounds in a trial"
          min={1}
          max={MAX_ROUNDS}
          step={10}
          value={rounds}
          onChange={(value) => store.set({ rounds: value })}
        />
        <NumberField
          integer
          label="Seed"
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
              label="Trials"
              min={1}
              max={MAX_TRIALS}
              step={1}
              value={trials}
              onChange={(value) => store.set({ trials: value })}
            />
            <p className="hint">The sentence averages over the trials. The pictures show the first.</p>
          </>
        )}
      </Fold>
    </>
  );
});
