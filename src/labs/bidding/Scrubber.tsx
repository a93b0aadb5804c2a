import { Dices, Pause, Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { Slider } from '../../ui/controls/Slider';
import { useIsPinned } from '../shared/screen-store';
import { store } from './store';
import type { Playback } from './use-playback';

type Props = Pick<Playback, 'round' | 'length' | 'seek'> & Partial<Pick<Playback, 'playing' | 'toggle'>>;

export function Scrubber({ round, length, playing, toggle, seek }: Props): ReactElement {
  if (useIsPinned())
    return <p className="card scrubber">{t('Round {round} of {length}', { round, length })}</p>;
  return (
    <div className="card scrubber">
      {toggle && (
        <Button
          control="play"
          icon={playing ? Pause : Play}
          label={playing ? t('Pause') : t('Play the rounds')}
          onClick={toggle}
        />
      )}
      <Slider
        integer
        control="round"
        label={t('Round')}
        min={1}
        max={Math.max(2, length)}
        limits={[1, length]}
        step={1}
        value={round}
        onChange={(to) => seek(Math.min(length, to))}
      />
      <Button
        control="next-seed"
        icon={Dices}
        label={t('Run with the next seed')}
        onClick={() => store.set({ seed: store.get().seed + 1, shownRound: null })}
      />
    </div>
  );
}
