import type { ReactElement } from 'react';
import { wholeUnits } from '../../../engine/congestion/market';
import { isContracted, participantsOf } from '../../../engine/congestion/setting';
import { PUBLISHED_OVERBID } from '../../../examples/congestion-published';
import { explainError } from '../../../text/explain';
import { participantName } from '../../../text/reasons/congestion';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Choice } from '../../../ui/controls/Choice';
import { Select } from '../../../ui/controls/Select';
import { Hint } from '../../../ui/layout/Hint';
import { notify } from '../../../ui/notices';
import { SystemPicker } from '../../shared/network/SystemPicker';
import { useOnMyGrid } from '../../shared/screen-store';
import { LEAST_CHANGES, MARKETS } from '../choices';
import { chooseMarket, takeExampleMarket, takeNetwork } from '../edits';
import { isExampleMarket } from '../published';
import { store } from '../store';

export function NetworkSettings(): ReactElement {
  const state = store.use();
  const onMyGrid = useOnMyGrid(store);
  const addMarket = (): Promise<void> =>
    takeNetwork(state.network).catch((error) => notify('problem', explainError(error)));
  return (
    <>
      <SystemPicker store={store} network={state.network} onPick={takeNetwork} />
      {!(state.view === 'cut' && isContracted(state)) && (
        <Choice
          control="market"
          label={t('Market')}
          options={MARKETS}
          value={state.market}
          onChange={chooseMarket}
        />
      )}
      {!state.participants && !state.contracts && (
        <Button control="add-bids" onClick={addMarket}>
          {t('Add bids and trades')}
        </Button>
      )}
      {!onMyGrid && !isExampleMarket(state) && (
        <Button control="example" onClick={takeExampleMarket}>
          {t('Back to the IEEE 14 example')}
        </Button>
      )}
    </>
  );
}

export function OverbidSettings(): ReactElement {
  const state = store.use();
  const sellers = wholeUnits(participantsOf(state)).flatMap((party) =>
    party.role === 'seller' ? [{ value: party.parts[0], label: participantName(party) }] : [],
  );
  return (
    <>
      <Select
        control="overbidder"
        label={t('Who overbids')}
        options={sellers}
        value={state.overbid.seller}
        onChange={(seller) => store.update((draft) => (draft.overbid.seller = seller))}
      />
      {isExampleMarket(state) && (
        <Button control="published-overbid" onClick={() => store.set({ overbid: PUBLISHED_OVERBID })}>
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
        control="least-change"
        label={t('The NERC rule minimises')}
        options={LEAST_CHANGES}
        value={leastChange}
        onChange={(value) => store.set({ leastChange: value })}
      />
      <Hint>
        {zones
          ? t(
              'The Nordic and California rules use {count, plural, one {# zone} other {# zones}} from “Draw zones”. Any other bus is a zone by itself.',
              { count: zones.length },
            )
          : t(
              'Until you hand over zones from “Draw zones”, the Nordic rule takes the network as one zone and the California rule each bus as its own.',
            )}
      </Hint>
      {zones && (
        <Button control="forget-zones" onClick={() => store.set({ zones: null })}>
          {t('Forget the zones')}
        </Button>
      )}
    </>
  );
}
