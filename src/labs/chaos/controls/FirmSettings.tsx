import { Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { MAX_FIRMS } from '../../../engine/dynamics/market';
import { firmName } from '../../../studies/chaos/names';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Choice } from '../../../ui/controls/Choice';
import { Select } from '../../../ui/controls/Select';
import { restructure } from '../edits';
import { store } from '../store';
import { ParameterSlider } from './ParameterSlider';

const AREAS = ([1, 2] as const).map((value) => ({ value, label: String(value) }));
const NEW_FIRM_SPEED = 0.03;

function addFirm(): void {
  restructure(({ firms }) =>
    firms.push({ ...firms[firms.length - 2], cost: firms[firms.length - 1].cost, speed: NEW_FIRM_SPEED }),
  );
}

export function FirmSettings(): ReactElement {
  const firms = store.use((state) => state.firms);
  const buses = store.use((state) => state.network?.buses);
  return (
    <>
      {firms.map(({ area, bus }, at) => (
        <div key={at} className="stack chaos-firm">
          <div className="row">
            <h3>{firmName(at)}</h3>
            {firms.length > 2 && (
              <Button
                icon={Trash2}
                variant="quiet"
                label={t('Delete firm {firm}', { firm: at + 1 })}
                onClick={() => restructure((draft) => draft.firms.splice(at, 1))}
              />
            )}
          </div>
          <ParameterSlider path={`firms.${at}.cost`} />
          <ParameterSlider path={`firms.${at}.speed`} />
          {buses ? (
            <Select
              label={t('Bus of firm {firm}', { firm: at + 1 })}
              options={buses.map(({ id }) => ({ value: id, label: String(id) }))}
              value={bus}
              onChange={(id) => store.update((draft) => (draft.firms[at].bus = id))}
            />
          ) : (
            <Choice
              label={t('Area of firm {firm}', { firm: at + 1 })}
              options={AREAS}
              value={area}
              onChange={(next) => store.update((draft) => (draft.firms[at].area = next))}
            />
          )}
        </div>
      ))}
      <Button icon={Plus} disabled={firms.length === MAX_FIRMS} onClick={addFirm}>
        {t('Add a firm')}
      </Button>
    </>
  );
}
