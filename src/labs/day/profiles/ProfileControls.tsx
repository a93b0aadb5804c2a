import { useId, useState, type ReactElement } from 'react';
import { PROFILES } from '../../../engine/market/day/market';
import { storedSeriesSchema, type StoredSeries } from '../../../formats/series/stored-series';
import { DAY_HOURS, USUAL_PROFILES } from '../../../studies/day/inputs';
import { PROFILE_TITLES } from '../../../studies/day/names';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Choice } from '../../../ui/controls/Choice';
import { NumberField } from '../../../ui/controls/NumberField';
import { Select } from '../../../ui/controls/Select';
import { Hint } from '../../../ui/layout/Hint';
import { useOpenExperiment } from '../../../workspace/open-experiment';
import { store } from '../store';
import { takeProfiles } from './edits';
import { pastedNumbers } from './pasted-numbers';
import { dateOf, hourlyMeans, profileFrom, profileFromMeans } from './read-profile';

function Paste(): ReactElement {
  const [text, setText] = useState('');
  const id = useId();
  const hours = store.use((state) => state.hours);
  function take(pasted: string): void {
    const { profile } = store.get();
    setText(
      takeProfiles(() => [[profile, profileFrom(pastedNumbers(pasted), profile, hours)]]) ? '' : pasted,
    );
  }
  return (
    <div className="stack editing-only" data-control="paste">
      <label htmlFor={id}>{t('Paste {hours} values: %, fractions or MW', { hours })}</label>
      <textarea
        id={id}
        className="input day-paste"
        rows={2}
        value={text}
        onChange={(event) => setText(event.target.value)}
        onPaste={(event) => {
          event.preventDefault();
          take(event.clipboardData.getData('text/plain'));
        }}
      />
      {text.trim() !== '' && (
        <Button control="use-pasted" onClick={() => take(text)}>
          {t('Use these values')}
        </Button>
      )}
    </div>
  );
}

function FromFile({ file }: { file: StoredSeries }): ReactElement {
  const [[chosen, day], choose] = useState([0, 1]);
  const column = Math.min(chosen, file.columns.length - 1);
  function take(): void {
    const { profile, hours } = store.get();
    takeProfiles(() => [[profile, profileFromMeans(hourlyMeans(file, column), day, hours)]]);
  }
  return (
    <div className="stack editing-only">
      <Hint>{t('Or take it from "{name}", which is open on Prices.', { name: file.name })}</Hint>
      <Select
        control="column"
        label={t('Column')}
        value={column}
        options={file.columns.map(({ name }, value) => ({ value, label: name }))}
        onChange={(next) => choose([next, day])}
      />
      <NumberField
        control="from-day"
        integer
        label={t('From day')}
        unit={dateOf(file, day) ?? undefined}
        min={1}
        max={50_000}
        step={1}
        value={day}
        onChange={(next) => choose([column, next])}
      />
      <Button control="take-from-file" onClick={take}>
        {t('Take it from the file')}
      </Button>
    </div>
  );
}

export function ProfileControls(): ReactElement {
  const { profile, profiles } = store.use();
  const file = storedSeriesSchema.safeParse(
    useOpenExperiment(({ experiment }) => experiment.screens.prices?.input.file),
  ).data;
  const isUsual =
    profiles[profile].length === DAY_HOURS &&
    USUAL_PROFILES[profile].every((share, at) => share === profiles[profile][at]);
  return (
    <>
      <Choice
        control="profile"
        label={t('Profile to change')}
        value={profile}
        options={PROFILES.map((value) => ({ value, label: PROFILE_TITLES[value] }))}
        onChange={(next) => store.set({ profile: next })}
      />
      <Paste />
      {file ? (
        <FromFile file={file} />
      ) : (
        <Hint className="editing-only">
          {t('Open a file of hourly values on Prices, and any of its days can be taken here.')}
        </Hint>
      )}
      {!isUsual && (
        <Button
          control="usual-profile"
          onClick={() => store.update((draft) => (draft.profiles[profile] = USUAL_PROFILES[profile]))}
        >
          {t('Back to the usual profile')}
        </Button>
      )}
    </>
  );
}
