import { Plus } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { tradeNames, type Participant } from '../../../engine/congestion/market';
import { isContracted, participantsOf } from '../../../engine/congestion/setting';
import type { Branch } from '../../../engine/grid/network';
import { MAX_MW } from '../../../studies/congestion/inputs';
import { lineName } from '../../../text/grid-words';
import { shortList } from '../../../text/lists';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Hint } from '../../../ui/layout/Hint';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import { useOnMyGrid } from '../../shared/screen-store';
import {
  addTrade,
  editParticipants,
  editTerms,
  freshParticipant,
  listParticipants,
  removeTrade,
} from '../edits';
import { store } from '../store';
import { Contracts } from './Contracts';
import { CONTRACTED_COLUMNS, PARTICIPANT_COLUMNS } from './participant-columns';

interface TradeRow {
  name: string;
  parties: Participant[];
  pooled: boolean;
}

const busesOf = (role: Participant['role']) => (row: TradeRow) =>
  shortList(row.parties.filter((party) => party.role === role).map(({ bus }) => bus)) || t('nobody');

const TRADE_COLUMNS: Column<TradeRow>[] = [
  { label: t('Trade'), value: ({ name }) => name },
  { label: t('From bus'), value: busesOf('seller') },
  { label: t('To bus'), value: busesOf('buyer') },
  {
    label: t('Pooled if mixed'),
    value: ({ pooled }) => pooled,
    edit: { kind: 'toggle', set: (row, pooled) => (row.pooled = pooled) },
  },
];

const LINE_COLUMNS: Column<Branch>[] = [
  { label: t('Line'), value: lineName },
  {
    label: t('Limit'),
    unit: 'MW',
    value: ({ limitMw }) => limitMw,
    edit: {
      kind: 'number-or-blank',
      blank: t('unlimited'),
      min: 0,
      max: MAX_MW,
      set: (line, mw) => (line.limitMw = mw),
    },
  },
  {
    label: t('In service'),
    value: ({ inService }) => inService,
    edit: { kind: 'toggle', set: (line, on) => (line.inService = on) },
  },
];

function useParticipants(): Participant[] {
  const { network, participants, contracts, terms } = store.use();
  return useMemo(
    () => participantsOf({ network, participants, contracts, terms }),
    [network, participants, contracts, terms],
  );
}

export function Trades(): ReactElement {
  const participants = useParticipants();
  return store.use(isContracted) ? (
    <Contracts participants={participants} />
  ) : (
    <ListedTrades participants={participants} />
  );
}

function ListedTrades({ participants }: { participants: Participant[] }): ReactElement {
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
    <>
      <Hint>{t('In a pool market every party goes to the pool; in a mixed one, those ticked do.')}</Hint>
      <DataTable
        title={t('Trades')}
        rows={rows}
        columns={TRADE_COLUMNS}
        rowName={({ name }) => t('trade {name}', { name })}
        onEdit={edit}
        onRemove={(at) => removeTrade(rows[at].name)}
        visibleRows={6}
      />
      <div className="row">
        <Button icon={Plus} onClick={addTrade}>
          {t('Add a trade')}
        </Button>
      </div>
    </>
  );
}

const participantRow = (_: Participant, at: number): string => t('participant {number}', { number: at + 1 });

export function Participants(): ReactElement {
  return store.use(isContracted) ? <ContractedParticipants /> : <ListedParticipants />;
}

function ContractedParticipants(): ReactElement {
  const onMyGrid = useOnMyGrid(store);
  return (
    <>
      <Hint>
        {t(
          'These are the grid’s generators and loads, each split among its trades. Price = intercept + slope · MW. Up and Down are adjustment bids. Willingness weighs cuts under the NERC rule, where that is chosen.',
        )}
      </Hint>
      <DataTable
        title={t('Participants')}
        rows={useParticipants()}
        columns={CONTRACTED_COLUMNS}
        rowName={participantRow}
        onEdit={editTerms}
      />
      {!onMyGrid && (
        <div className="row">
          <Button onClick={listParticipants}>{t('Edit the participants freely')}</Button>
        </div>
      )}
    </>
  );
}

function ListedParticipants(): ReactElement {
  return (
    <div className="stack congestion-participants">
      <Hint>
        {t(
          'Price = intercept + slope · MW. Parties that name the same trade balance among themselves; leave it empty for the pool. Up and Down are adjustment bids. Willingness weighs cuts under the NERC rule, where that is chosen.',
        )}
      </Hint>
      <DataTable
        title={t('Participants')}
        rows={useParticipants()}
        columns={PARTICIPANT_COLUMNS}
        rowName={participantRow}
        onEdit={editParticipants}
        newRow={(rows) => freshParticipant('seller', rows)}
        addLabel={t('Add a participant')}
        onRemove={(at) => editParticipants((parties) => parties.splice(at, 1))}
      />
    </div>
  );
}

export function LineLimits(): ReactElement {
  const branches = store.use((state) => state.network.branches);
  return (
    <DataTable
      title={t('Line limits')}
      rows={branches}
      columns={LINE_COLUMNS}
      rowName={(branch) => t('line {line}', { line: lineName(branch) })}
      onEdit={(change) =>
        store.update(
          (draft) => change(draft.network.branches),
          (grid) => change(grid.branches),
        )
      }
      visibleRows={6}
    />
  );
}
