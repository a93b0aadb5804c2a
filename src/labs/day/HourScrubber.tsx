import { Pause, Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { Slider } from '../../ui/controls/Slider';
import { pause, play, showHour, useIsPlaying, usePlayClock, useShownHour } from './shown-hour';
import type { Shown } from './use-scheduled-day';

export function HourScrubber({ shown }: { shown: Shown | null }): ReactElement {
  const [hour, playing, hours] = [useShownHour(shown), useIsPlaying(), shown?.market.hours ?? 1];
  usePlayClock(hours);
  return (
    <div className="day-scrubber">
      <Button
        icon={playing ? Pause : Play}
        control="play"
        label={playing ? t('Pause') : t('Play the hours')}
        onClick={playing ? pause : () => play(hour)}
      />
      <Slider
        integer
        control="hour"
        label={t('Hour')}
        min={1}
        max={hours}
        step={1}
        value={hour}
        onChange={showHour}
      />
    </div>
  );
}
