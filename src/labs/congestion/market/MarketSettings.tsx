import type { ReactElement } from 'react';
import { participantName, participantsOf } from '../../../engine/congestion/market';
import { MARKET_DESIGNS, RULES, type LeastChange } from '../../../engine/congestion/rules';
import { PUBLISHED_OVERBID } from '../../../examples/congestion-published';
import { counted } from '../../../studies/congestion/sentences';
import { capitalised } from '../../../text/lists';
import { Button } from '../../../ui/controls/Button';
import { Choice } from '../../../ui/controls/Choice';
import { Select, type Option } from '../../../ui/controls/Select';
import { Fold } from '../../../ui/layout/Fold';
import { NetworkPicker } from '../../shared/network/NetworkPicker';
import { chooseMarket, takeExampleMarket, takeNetwork } from '../edits';
import { isExampleMarket } from '../published';
import { store } from '../store';

const MARKETS = MARKET_DESIGNS.map((value) => ({ value, label: capitalised(value) }));

const LEAST_CHANGES: Option<LeastChange>[] = [
  { value: 'scheduled', label: 'Σ ΔP² / scheduled' },
  { value: 'equal', label: 'Σ ΔP²' },
  { value: 'willingness', label: 'Σ willingness · ΔP²' },
  { value: 'absolute', label: 'Σ |ΔP|' },
];

export function NetworkSettings(): ReactElement {
  const state = store.use();
  return (
    <Fold title="Network and market" startOpen>
      <NetworkPicker network={state.network} onPick={takeNetwork} />
      <Choice label="Market" options={MARKETS} value={state.market} onChange={chooseMarket} />
      {!isExampleMarket(state) && <Button onClick={takeExampleMarket}>Back to the IEEE 14 example</Button>}
    </Fold>
  );
}

export function RuleSettings(): ReactElement {
  const state = store.use();
  const sellers = participantsOf(state).flatMap((party, value) =>
    party.role === 'seller' ? [{ value, label: participantName(party) }] : [],
  );
  const zoned = RULES.flatMap(({ defaultZones }, at) => (defaultZones ? [at + 1] : [])).join(' and ');
  return (
    <>
      <Fold title="Overbidding">
        <Select
          label="Who overbids"
          options={sellers}
          value={state.overbid.seller}
          onChange={(seller) => store.update((draft) => (draft.overbid.seller = seller))}
        />
        {isExampleMarket(state) && (
          <Button onClick={() => store.set({ overbid: PUBLISHED_OVERBID })}>
            Published case: bus 2 asks 12 $/MWh
          </Button>
        )}
      </Fold>
      <Fold title="Rules 4, 7 and 8">
        <Select
          label="Rule 4 minimises"
          options={LEAST_CHANGES}
          value={state.leastChange}
          onChange={(leastChange) => store.set({ leastChange })}
        />
        <p className="hint">
          {state.zones
            ? `Rules ${zoned} use ${counted(state.zones.length, 'zone')} from “Draw zones”. Any other bus is a zone by itself.`
            : 'Until you hand over zones from “Draw zones”, rule 7 takes the network as one zone and rule 8 each bus as its own.'}
        </p>
        {state.zones && <Button onClick={() => store.set({ zones: null })}>Forget the zones</Button>}
      </Fold>
    </>
  );
}
