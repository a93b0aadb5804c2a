import type { ReactElement } from 'react';
import { SHOWN_ROUNDS, type Round } from '../../../engine/dynamics/orbit-result';
import { t } from '../../../text/t';
import { Slider } from '../../../ui/controls/Slider';
import { useRounds } from '../figures/TimeSeries';
import { store } from '../store';
import type { Followed } from '../use-orbit';

/** The round that the slider has picked, or the last if the market collapsed sooner. */
export function usePickedRound(orbit: Followed | null): { round: Round | undefined; position: number } {
  const { rounds } = useRounds(orbit);
  const position = Math.min(
    store.use((state) => state.round),
    Math.max(0, rounds.length - 1),
  );
  return { round: rounds[position], position };
}

export function RoundSlider(): ReactElement {
  const round = store.use((state) => state.round);
  return (
    <Slider
      label={t('Round')}
      control="round"
      integer
      min={0}
      max={SHOWN_ROUNDS - 1}
      step={1}
      value={round}
      onChange={(next) => store.set({ round: next })}
    />
  );
}
