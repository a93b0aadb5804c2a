import type { ReactElement } from 'react';
import { participantsOf } from '../../../engine/congestion/market';
import { PUBLISHED_OVERBID } from '../../../examples/congestion-published';
import { participantName } from '../../../text/reasons/congestion';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Choice } from '../../../ui/controls/Choice';
import { Select } from '../../../ui/controls/Select';
import { SystemPicker } from '../../shared/network/SystemPicker';
import { LEAST_CHANGES, MARKETS } from '../choices';
import { chooseMarket, takeExampleMarket, takeNetwork } from '../edits';
import { isExampleMarket } from '../published';
import { store } from '../store';

export function NetworkSettings(): ReactElement {
  const state = store.use();
  return (
    <>
      <SystemPicker store={store} network={state.network} onPick={takeNetwork} />
      <Choice label={t('Market')} options={MARKETS} value={state.market} onChange={chooseMarket} />
      {!isExampleMarket(state) && (
        <Button onClick={takeExampleMarket}>{t('Back to the IEEE 14 example')}</Button>
      )}
    </>
  );
}

export function OverbidSettings(): ReactElement {
  const state = store.use();
  const sellers = participantsOf(state).flatMap((party, value) =>
    party.role === 'seller' ? [{ value, label: participantName(party) }] : [],
  );
  return (
    <>
      <Select
        label={t('Who overbids')}
        options={sellers}
        value={state.overbid.seller}
        onChange={(seller) => store.update((draft) => (draft.overbid.seller = seller))}
      />
      {isExampleMarket(state) && (
        <Button onClick={() => store.set({ overbid: PUBLISHED_OVERBID })}>
          {t('Published case: bus 2 asks 12 $/MWh')}
        </Button>
      )}
    </>
  );
}

export function RuleSettings(): ReactElement {
  const { leastChange, zones } = store.use();
  return (
    <>
      <Select
        label={t('Rule 4 minimises')}
        options={LEAST_CHANGES}
        value={leastChange}
        onChange={(value) => store.set({ leastChange: value })}
      />
      <p className="hint">
        {zones
          ? t(
              'Rules 7 and 8 use {count, plural, one {# zone} other {# zones}} from “Draw zones”. Any other bus is a zone by itself.',
              { count: zones.length },
            )
          : t(
              'Until you hand over zones from “Draw zones”, rule 7 takes the network as one zone and rule 8 each bus as its own.',
            )}
      </p>
      {zones && <Button onClick={() => store.set({ zones: null })}>{t('Forget the zones')}</Button>}
    </>
  );
}
