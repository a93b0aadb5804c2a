import type { ReactElement } from 'react';
import { PROFILES, type ProfileName } from '../../../engine/market/day/market';
import { formatNumber } from '../../../formats/numbers';
import { PROFILE_TITLES } from '../../../studies/day/names';
import { hourlyTable } from '../../../studies/day/tables';
import { t } from '../../../text/t';
import type { Colour } from '../../../ui/figure/colour';
import { Trace } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import { hourAxis } from '../../shared/hours/hour-axis';
import { HourHandles } from '../../shared/hours/HourHandles';
import { store } from '../store';
import { percentsOf, setPercent } from './edits';

const COLOURS: Record<ProfileName, Colour> = { load: 'ink', wind: 'wind', solar: 'solar' };
const DASHES: Record<ProfileName, string> = { load: '1 3', wind: '6 3', solar: '3 2' };

export function ProfileFigure(): ReactElement {
  const state = store.use();
  const { profile, hours } = state;
  const hourNumbers = Array.from({ length: hours }, (_, at) => at + 1);
  return (
    <PlotFigure
      title={t('Profiles')}
      caption={t('Each load, and each wind or solar unit, follows its profile as a share of its size.')}
      height="main"
      actions={<span className="hint">{t('Drag a point')}</span>}
      legend={PROFILES.map((name) => ({
        label: PROFILE_TITLES[name],
        colour: COLOURS[name],
        dash: name === profile ? undefined : DASHES[name],
      }))}
      table={() =>
        hourlyTable(
          '',
          PROFILES.map((name) => [`${PROFILE_TITLES[name]} (%)`, percentsOf(state, name)]),
          hours,
        )
      }
      x={hourAxis(hours)}
      y={{ label: t('Share of its size (%)'), domain: [0, 100] }}
      unclipped={(area) => (
        <HourHandles
          key={profile}
          area={area}
          values={percentsOf(state, profile)}
          most={100}
          colour={COLOURS[profile]}
          control="profile-curve"
          nameOf={(hour) => t('{profile} in hour {hour}', { profile: PROFILE_TITLES[profile], hour })}
          textOf={(percent) => `${formatNumber(percent)}%`}
          onChange={(at, percent) => store.update((draft) => setPercent(draft, profile, at, percent))}
        />
      )}
    >
      {(area) =>
        PROFILES.filter((name) => name !== profile).map((name) => (
          <Trace
            key={name}
            area={area}
            x={hourNumbers}
            y={percentsOf(state, name)}
            colour={COLOURS[name]}
            dash={DASHES[name]}
          />
        ))
      }
    </PlotFigure>
  );
}
