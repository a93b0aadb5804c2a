import type { MarginalUnit, Settlement } from '../../engine/market/settlement/settle';
import { sentences, shortList } from '../../text/lists';
import { inMoney, inMw, inPrice } from '../../text/quantities';
import { t } from '../../text/t';

const MOST_NAMED = 3;

export function unitsAtBuses(units: MarginalUnit[]): string {
  return shortList(units.map(({ name, bus }) => t('{name} at bus {bus}', { name, bus })));
}

/** `hasLosses` where the dispatch also has losses to cover, which constrains units on with no line full. */
export function auctionSentence(settlement: Settlement, hasLosses: boolean): string {
  const { clearingPrice, clearedMw, generators, demands, rules, marginal } = settlement;
  const clearing = t(
    'With no network, {mw} would clear at {price}{isSet, select, true {, set by {units}} other {}}.',
    {
      mw: inMw(clearedMw),
      price: inPrice(clearingPrice),
      isSet: marginal.auction.length > 0,
      units:
        marginal.auction.length > MOST_NAMED
          ? t('{count, number} marginal units', { count: marginal.auction.length })
          : unitsAtBuses(marginal.auction),
    },
  );
  const [on, off] = (['on', 'off'] as const).map((way) => {
    const names = [...generators, ...demands]
      .filter(({ constrained }) => constrained === way)
      .map(({ name }) => name);
    if (names.length <= MOST_NAMED) return shortList(names);
    return demands.some(({ constrained }) => constrained === way)
      ? t('{count, number} traders', { count: names.length })
      : t('{count, number} units', { count: names.length });
  });
  const network = hasLosses ? t('The network, with its losses,') : t('The network');
  const values = { network, on, off, uplift: inMoney(rules.uniform.uplift) };
  return sentences(
    clearing,
    on && off && t('{network} constrains {on} on, and {off} off, for an uplift of {uplift}.', values),
    on && !off && t('{network} constrains {on} on, for an uplift of {uplift}.', values),
    off && !on && t('{network} constrains {off} off, for an uplift of {uplift}.', values),
    !on && !off && t('The network changes nobody’s output, so there is no uplift.'),
  );
}

export function marginalSentence({ marginal: { dispatch } }: Settlement): string {
  return t(
    '{count, plural, =0 {On the network no unit is marginal.} one {On the network the marginal unit is {units}.} other {On the network the marginal units are {units}.}}',
    { count: dispatch.length, units: unitsAtBuses(dispatch) },
  );
}

export function surplusSentence({ tradersSurplus, rules }: Settlement): string {
  const [nodal, uniform] = [rules.nodal.ownQuantityGain, rules.uniform.ownQuantityGain].map((gain) =>
    gain > 0 ? inMoney(gain) : t('nothing'),
  );
  return t(
    'At nodal prices the traders’ surplus is {surplus}. By choosing their own quantities they would gain {nodal} at those prices, and {uniform} at the clearing price.',
    { surplus: inMoney(tradersSurplus), nodal, uniform },
  );
}
