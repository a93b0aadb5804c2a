import { Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { MAX_FIRMS, RULES } from '../../../engine/dynamics/market';
import { firmName, whyOneMarket } from '../../../studies/chaos/names';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Choice } from '../../../ui/controls/Choice';
import { Select } from '../../../ui/controls/Select';
import { Hint } from '../../../ui/layout/Hint';
import { restructure } from '../edits';
import { RULE_NAMES } from '../field-names';
import { store } from '../store';
import { ParameterSlider } from './ParameterSlider';

const AREAS = ([1, 2] as const).map((value) => ({ value, label: String(value) }));
const NEW_FIRM_SPEED = 0.03;

const RULE_OPTIONS = RULES.map((value) => ({ value, label: RULE_NAMES[value] }));

/** A newcomer is like the last firm, but in the other area, and calm. */
export function setFirmCount(count: number): void {
  restructure(({ firms }) => {
    firms.splice(count);
    while (firms.length < count) {
      const { area, bus, start } = firms[firms.length - 2];
      firms.push({ ...firms[firms.length - 1], area, bus, start, speed: NEW_FIRM_SPEED });
    }
  });
}

export function FirmSettings(): ReactElement {
  const firms = store.use((state) => state.firms);
  const buses = store.use((state) => state.network?.buses);
  const hasLines = store.use(({ network, lineLimit }) => network !== null || lineLimit !== null);
  return (
    <>
      {firms.map(({ area, bus, rule }, at) => (
        <div key={at} className="stack chaos-firm">
          <div className="row">
            <h3>{firmName(at)}</h3>
            {firms.length > 2 && (
              <Button
                control={`delete-firm-${at + 1}`}
                icon={Trash2}
                variant="quiet"
                label={t('Delete firm {firm}', { firm: at + 1 })}
                onClick={() => restructure((draft) => draft.firms.splice(at, 1))}
              />
            )}
          </div>
          <ParameterSlider path={`firms.${at}.cost`} />
          <ParameterSlider path={`firms.${at}.costCurvature`} />
          {!hasLines && (
            <Select
              control={`firms.${at}.rule`}
              label={t('Rule of firm {firm}', { firm: at + 1 })}
              options={RULE_OPTIONS}
              value={rule}
              onChange={(next) => restructure((draft) => (draft.firms[at].rule = next))}
            />
          )}
          <ParameterSlider path={`firms.${at}.${rule === 'gradient' ? 'speed' : 'weight'}`} />
          {buses ? (
            <Select
              control={`firms.${at}.bus`}
              label={t('Bus of firm {firm}', { firm: at + 1 })}
              options={buses.map(({ id }) => ({ value: id, label: String(id) }))}
              value={bus}
              onChange={(id) => store.update((draft) => (draft.firms[at].bus = id))}
            />
          ) : (
            <Choice
              control={`firms.${at}.area`}
              label={t('Area of firm {firm}', { firm: at + 1 })}
              options={AREAS}
              value={area}
              onChange={(next) => store.update((draft) => (draft.firms[at].area = next))}
            />
          )}
        </div>
      ))}
      {firms.some(({ rule }) => rule === 'best-reply') && <ParameterSlider path="commonWeight" />}
      {hasLines && <Hint>{whyOneMarket()}</Hint>}
      <Button
        control="add-firm"
        icon={Plus}
        disabled={firms.length === MAX_FIRMS}
        onClick={() => setFirmCount(firms.length + 1)}
      >
        {t('Add a firm')}
      </Button>
    </>
  );
}
