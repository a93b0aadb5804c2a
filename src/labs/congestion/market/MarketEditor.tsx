import { Plus } from 'lucide-react';
import { memo, useMemo, type ReactElement } from 'react';
import { participantsOf, tradeNames, type Participant } from '../../../engine/congestion/market';
import { lineName } from '../../../engine/grid/elements';
import type { Branch } from '../../../engine/grid/network';
import { MAX_MW } from '../../../studies/congestion/inputs';
import { shortList } from '../../../text/lists';
import { Button } from '../../../ui/controls/Button';
import { Panel } from '../../../ui/layout/Panel';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import { addTrade, editParticipants, freshParticipant, removeTrade } from '../edits';
import { store } from '../store';
import { PARTICIPANT_COLUMNS } from './participant-columns';

interface TradeRow {
  name: string;
  parties: Participant[];
  pooled: boolean;
}

const busesOf = (role: Participant['role']) => (row: TradeRow) =>
  shortList(row.parties.filter((party) => party.role === role).map(({ bus }) => bus)) || 'nobody';

const TRADE_COLUMNS: Column<TradeRow>[] = [
  { label: 'Trade', value: ({ name }) => name },
  { label: 'From bus', value: busesOf('seller') },
  { label: 'To bus', value: busesOf('buyer') },
  {
    label: 'Pooled if mixed',
    value: ({ pooled }) => pooled,
    edit: { kind: 'toggle', set: (row, pooled) => (row.pooled = pooled) },
  },
];

const LINE_COLUMNS: Column<Branch>[] = [
  { label: 'Line', value: lineName },
  {
    label: 'Limit',
    unit: 'MW',
    value: ({ limitMw }) => limitMw,
    edit: {
      kind: 'number-or-blank',
      blank: 'unlimited',
      min: 0,
      max: MAX_MW,
      set: (line, mw) => (line.limitMw = mw),
    },
  },
  {
    label: 'In service',
    value: ({ inService }) => inService,
    edit: { kind: 'toggle', set: (line, on) => (line.inService = on) },
  },
];

function Trades({ participants }: { participants: Participant[] }): ReactElement {
  const pooledTrades = store.use((state) => state.pooledTrades);
  const rows = tradeNames(participants).map((name) => ({
    name,
    parties: participants.filter(({ trade }) => trade === name),
    pooled: pooledTrades.includes(name),
  }));
  function edit(change: (rows: TradeRow[]) => void): void {
    const changed = rows.map((row) => ({ ...row }));
    change(changed);
    store.set({ pooledTrades: changed.filter(({ pooled }) => pooled).map(({ name }) => name) });
  }
  return (
    <Panel
      title="Trades"
      className="editing-only"
      actions={
        <Button icon={Plus} onClick={addTrade}>
          Add a trade
        </Button>
      }
    >
      <p className="hint">In a pool market every party goes to the pool; in a mixed one, those ticked do.</p>
      <DataTable
        title="Trades"
        rows={rows}
        columns={TRADE_COLUMNS}
        rowName={({ name }) => `trade ${name}`}
        onEdit={edit}
        onRemove={(at) => removeTrade(rows[at].name)}
        visibleRows={6}
      />
    </Panel>
  );
}

/** The participants, trades and line limits that all four views share. */
export const MarketEditor = memo(function MarketEditor(): ReactElement {
  const network = store.use((state) => state.network);
  const own = store.use((state) => state.participants);
  const participants = useMemo(() => participantsOf({ network, participants: own }), [network, own]);
  return (
    <>
      <Panel title="Participants" wide className="congestion-participants editing-only">
        <p className="hint">
          Price = intercept + slope · MW. Parties that name the same trade balance among themselves; leave it
          empty for the pool. Up and Down are adjustment bids. Willingness weighs cuts under rule 4, where
          that is chosen.
        </p>
        <DataTable
          title="Participants"
          rows={participants}
          columns={PARTICIPANT_COLUMNS}
          rowName={(_, at) => `participant ${at + 1}`}
          onEdit={editParticipants}
          newRow={(rows) => freshParticipant('seller', rows)}
          addLabel="Add a participant"
          onRemove={(at) => editParticipants((parties) => parties.splice(at, 1))}
        />
      </Panel>
      <Trades participants={participants} />
      <Panel title="Line limits" className="editing-only">
        <DataTable
          title="Line limits"
          rows={network.branches}
          columns={LINE_COLUMNS}
          rowName={(branch) => `line ${lineName(branch)}`}
          onEdit={(change) => store.update((draft) => change(draft.network.branches))}
          visibleRows={6}
        />
      </Panel>
    </>
  );
});
