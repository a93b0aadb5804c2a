import type { ReactElement } from 'react';
import { FIXED_COSTS } from '../../engine/bidding/bilateral';
import { childCount, TIE_RULES } from '../../engine/bidding/learner';
import { tidy } from '../../formats/numbers';
import { MAX_ROUNDS, MAX_TRIALS } from '../../studies/bidding/inputs';
import { FIXED_COST_LABELS, TIE_LABELS } from '../../studies/bidding/names';
import { t } from '../../text/t';
import { Choice } from '../../ui/controls/Choice';
import { NumberField } from '../../ui/controls/NumberField';
import { Slider } from '../../ui/controls/Slider';
import { Hint } from '../../ui/layout/Hint';
import type { Folded } from '../shared/view';
import { store } from './store';

function FixedCostChoice(): ReactElement {
  return (
    <>
      <Choice
        control="fixed-cost"
        label={t('A seller’s fixed cost is')}
        value={store.use(({ bilateral }) => bilateral.fixedCost)}
        options={FIXED_COSTS.map((value) => ({ value, label: FIXED_COST_LABELS[value] }))}
        onChange={(fixedCost) => store.update((draft) => (draft.bilateral.fixedCost = fixedCost))}
      />
      <Hint>{t('In the bilateral market, a sunk cost is paid even with no sale.')}</Hint>
    </>
  );
}

function LearnerFields(): ReactElement {
  const learner = store.use((state) => state.learner);
  const { chromosomes, groups, groupSize } = learner;
  const field = (
    name: Exclude<keyof typeof learner, 'ties'>,
    label: string,
    min: number,
    max: number,
  ): ReactElement => (
    <NumberField
      control={name}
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
        control="mutation"
        label={t('Mutation')}
        unit={t('% of bits')}
        min={0}
        max={25}
        step={0.5}
        limits={[0, 100]}
        value={tidy(100 * learner.mutationRate)}
        onChange={(percent) => store.update((draft) => (draft.learner.mutationRate = tidy(percent / 100)))}
      />
      <Hint>
        {t('Every pair of winners has one child, which makes {count} a round.', {
          count: childCount(groups),
        })}
      </Hint>
      <Choice
        control="ties"
        label={t('Equal fitness goes to')}
        value={learner.ties}
        options={TIE_RULES.map((value) => ({ value, label: TIE_LABELS[value] }))}
        onChange={(ties) => store.update((draft) => (draft.learner.ties = ties))}
      />
      <Hint>
        {t(
          'The keenest is the lowest offer or the highest bid. A trader that wins nothing then keeps undercutting.',
        )}
      </Hint>
      <FixedCostChoice />
    </>
  );
}

function RoundsFields({ withTrials }: { withTrials: boolean }): ReactElement {
  const { seed, rounds, trials } = store.use();
  return (
    <>
      <NumberField
        control="rounds"
        integer
        label={t('Rounds in a trial')}
        min={1}
        max={MAX_ROUNDS}
        step={10}
        value={rounds}
        onChange={(value) => store.set({ rounds: value })}
      />
      <NumberField
        control="seed"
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
            control="trial-count"
            integer
            label={t('Trials')}
            min={1}
            max={MAX_TRIALS}
            step={1}
            value={trials}
            onChange={(value) => store.set({ trials: value })}
          />
          <Hint>{t('The sentence averages over the trials. The pictures show the first.')}</Hint>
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
