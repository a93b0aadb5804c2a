import { sum } from 'd3-array';
import type { ReactElement } from 'react';
import { freeTradeName, type Contract } from '../../../engine/congestion/contracts';
import type { Participant } from '../../../engine/congestion/market';
import { MAX_MW } from '../../../studies/congestion/inputs';
import { inMw } from '../../../text/quantities';
import { t } from '../../../text/t';
import { Hint } from '../../../ui/layout/Hint';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import { store } from '../store';

type Row = Contract & { pooled: boolean };

/** Whether a contract has found its parties, and why not. */
function standingOf({ name, from, to, mw }: Contract, participants: Participant[]): string {
  const carriedMw = sum(participants, ({ trade, role, maxMw }) =>
    trade === name && role === 'buyer' ? maxMw : 0,
  );
  const [seller, buyer] = [
    participants.find(({ role, bus }) => role === 'seller' && bus === from),
    participants.find(({ role, bus }) => role === 'buyer' && bus === to),
  ];
  if (!seller) return t('No generator at bus {bus}', { bus: from });
  if (!buyer) return t('No load at bus {bus}', { bus: to });
  if (seller.trade !== buyer.trade) return t('No line joins its buses');
  return carriedMw < 0.999 * mw ? t('Only {amount} is free', { amount: inMw(carriedMw) }) : t('Fits');
}

const columnsFor = (participants: Participant[]): Column<Row>[] => [
  { label: t('Trade'), value: ({ name }) => name },
  {
    label: t('From bus'),
    value: ({ from }) => from,
    edit: { kind: 'number', integer: true, set: (row, bus) => (row.from = bus) },
  },
  {
    label: t('To bus'),
    value: ({ to }) => to,
    edit: { kind: 'number', integer: true, set: (row, bus) => (row.to = bus) },
  },
  {
    label: t('Size'),
    unit: 'MW',
    value: ({ mw }) => mw,
    edit: { kind: 'number', min: 0, max: MAX_MW, set: (row, mw) => (row.mw = mw) },
  },
  {
    label: t('Pooled if mixed'),
    value: ({ pooled }) => pooled,
    edit: { kind: 'toggle', set: (row, pooled) => (row.pooled = pooled) },
  },
  { label: t('On this grid'), value: (row) => standingOf(row, participants) },
];

function freshRow(rows: readonly Row[], participants: Participant[]): Row {
  const seller = participants.find(({ role }) => role === 'seller');
  const buyer = participants.findLast(({ role, trade }) => role === 'buyer' && trade === seller?.trade);
  return {
    name: freeTradeName(rows.map(({ name }) => name)),
    from: seller?.bus ?? 1,
    to: buyer?.bus ?? 1,
    mw: Math.ceil((buyer?.maxMw ?? 0) / 10),
    pooled: false,
  };
}

/** The trades that are carved out of the grid's own generators and loads. */
export function Contracts({ participants }: { participants: Participant[] }): ReactElement {
  const { contracts, pooledTrades } = store.use();
  const rows = (contracts ?? []).map((contract) => ({
    ...contract,
    pooled: pooledTrades.includes(contract.name),
  }));
  function edit(change: (rows: Row[]) => void): void {
    const changed = rows.map((row) => ({ ...row }));
    change(changed);
    store.set({
      contracts: changed.map(({ name, from, to, mw }) => ({ name, from, to, mw })),
      pooledTrades: changed.filter(({ pooled }) => pooled).map(({ name }) => name),
    });
  }
  return (
    <>
      <Hint>
        {t(
          'Each trade takes its MW from the generators at one bus and the loads at another. All that is left over is P: the pool in a mixed market, and one more trade in a bilateral one.',
        )}
      </Hint>
      <DataTable
        title={t('Trades')}
        rows={rows}
        columns={columnsFor(participants)}
        rowName={({ name }) => t('trade {name}', { name })}
        onEdit={edit}
        newRow={(present) => freshRow(present, participants)}
        addLabel={t('Add a trade')}
        onRemove={(at) => edit((changed) => changed.splice(at, 1))}
        visibleRows={6}
      />
    </>
  );
}
