import { interceptOf, raisedCurve, signOf, type Participant } from '../../../engine/congestion/market';
import { polynomialCurve } from '../../../engine/grid/elements';
import { MAX_MW, MAX_PRICE } from '../../../studies/congestion/inputs';
import { inCurrency } from '../../../text/currency';
import { participantName } from '../../../text/reasons/congestion';
import { t } from '../../../text/t';
import type { Column } from '../../../ui/table/columns';

const PRICE = { min: -MAX_PRICE, max: MAX_PRICE };
const MW = { min: -MAX_MW, max: MAX_MW };
const ROLES = [
  { value: 'seller', label: t('Seller') },
  { value: 'buyer', label: t('Buyer') },
];

/** An offer's price rises with its MW and a bid's falls, so the curve turns over with the role. */
function setRole(party: Participant, role: string): void {
  if (role === party.role) return;
  party.role = role === 'seller' ? 'seller' : 'buyer';
  party.adjustment = null;
  if (party.curve?.kind === 'polynomial') party.curve.quadratic = 0 - party.curve.quadratic;
  else party.curve?.blocks.reverse();
}

function setIntercept(party: Participant, price: number): void {
  const curve = party.curve ?? polynomialCurve(0);
  party.curve =
    curve.kind === 'polynomial'
      ? { ...curve, linear: price }
      : raisedCurve(curve, price - interceptOf(curve));
}

function setSlope(party: Participant, slope: number | null): void {
  if (party.curve?.kind === 'polynomial') party.curve.quadratic = (slope ?? 0) / 2;
  else if (slope !== null)
    party.curve = polynomialCurve(party.curve ? interceptOf(party.curve) : 0, slope / 2);
}

/** The two prices come as a pair. The other one follows where it would let the party gain by moving both ways. */
function adjustmentColumn(label: string, field: 'upPrice' | 'downPrice'): Column<Participant> {
  function set(party: Participant, price: number | null): void {
    if (price === null) return void (party.adjustment = null);
    const level = { upPrice: price, downPrice: price };
    const wanted = { ...(party.adjustment ?? level), [field]: price };
    party.adjustment = signOf(party) * (wanted.upPrice - wanted.downPrice) >= 0 ? wanted : level;
  }
  return {
    label,
    unit: inCurrency('$/MWh'),
    value: ({ adjustment }) => adjustment?.[field] ?? null,
    edit: { kind: 'number-or-blank', blank: t('curve'), ...PRICE, set },
  };
}

const MARKET_COLUMNS: Column<Participant>[] = [
  { label: t('Role'), value: ({ role }) => role, edit: { kind: 'select', options: ROLES, set: setRole } },
  {
    label: t('Bus'),
    value: ({ bus }) => bus,
    edit: { kind: 'number', integer: true, set: (party, bus) => (party.bus = bus) },
  },
  {
    label: t('Trade'),
    value: ({ trade }) => trade,
    edit: { kind: 'text', set: (party, trade) => (party.trade = trade.trim()) },
  },
  {
    label: t('Intercept'),
    unit: inCurrency('$/MWh'),
    value: ({ curve }) => curve && interceptOf(curve),
    edit: { kind: 'number', ...PRICE, set: setIntercept },
  },
  {
    label: t('Slope'),
    value: ({ curve }) => (curve?.kind === 'polynomial' ? 2 * curve.quadratic : null),
    edit: { kind: 'number-or-blank', blank: t('blocks'), ...PRICE, set: setSlope },
  },
  {
    label: t('Min'),
    unit: 'MW',
    value: ({ minMw }) => minMw,
    edit: { kind: 'number', ...MW, set: (party, mw) => (party.minMw = mw) },
  },
  {
    label: t('Max'),
    unit: 'MW',
    value: ({ maxMw }) => maxMw,
    edit: { kind: 'number-or-blank', blank: t('none'), ...MW, set: (party, mw) => (party.maxMw = mw) },
  },
];

const TERM_COLUMNS: Column<Participant>[] = [
  adjustmentColumn(t('Up'), 'upPrice'),
  adjustmentColumn(t('Down'), 'downPrice'),
  {
    label: t('Willingness'),
    value: ({ willingness }) => willingness,
    edit: { kind: 'number', min: 0.001, max: 1000, set: (party, weight) => (party.willingness = weight) },
  },
];

const NAME_COLUMN: Column<Participant> = {
  label: t('Name'),
  value: ({ name }) => name,
  edit: { kind: 'text', set: (party, name) => (party.name = name) },
};

export const PARTICIPANT_COLUMNS = [...MARKET_COLUMNS, ...TERM_COLUMNS, NAME_COLUMN];

/** For parties that come from the grid, and change only with it. */
export const CONTRACTED_COLUMNS: Column<Participant>[] = [
  { label: NAME_COLUMN.label, value: participantName },
  { label: t('Role'), value: ({ role }) => ROLES.find(({ value }) => value === role)?.label },
  ...MARKET_COLUMNS.slice(1).map((column) => ({ ...column, edit: undefined, decimals: 3 })),
  ...TERM_COLUMNS,
];
