import { MAX_FIRMS, MAX_GAME_BUSES, type CournotMarket, type Firm, type LinearDemand } from './market';
import type { NetworkMarket } from './network-market';

export type Players = Pick<CournotMarket, 'firms' | 'demands'>;

/** One list as the user has it, as it was proposed to them, and as it is proposed now. */
type Versions<Item> = Record<'mine' | 'before' | 'after', Item>;

/** Each by its bus, and its turn among those on that bus. */
function byPlace<Item extends { bus: number }>(items: Item[]): Map<string, Item> {
  const turnOf = (at: number): number => items.slice(0, at).filter(({ bus }) => bus === items[at].bus).length;
  return new Map(items.map((item, at) => [`${item.bus}:${turnOf(at)}`, item]));
}

/** What the user deleted stays away, and what they added stays while its bus does. A newcomer takes a leaver's place. */
function mergeLists<Item extends { bus: number }>(
  lists: Versions<Item[]>,
  liveBuses: Set<number>,
  merge: (versions: Versions<Item>) => Item,
): Item[] {
  const [own, old, fresh] = [lists.mine, lists.before, lists.after].map(byPlace);
  const newcomers = [...fresh].flatMap(([place, item]) => (old.has(place) || own.has(place) ? [] : [item]));
  const staying = [...own].flatMap(([place, mine]) => {
    const before = old.get(place);
    if (!before) return liveBuses.has(mine.bus) ? [mine] : [];
    const after = fresh.get(place) ?? newcomers.shift();
    return after ? [merge({ mine, before, after })] : [];
  });
  return [...staying, ...newcomers];
}

const chosen = <Item, Field extends keyof Item>(
  { mine, before, after }: Versions<Item>,
  field: Field,
): Item[Field] => (mine[field] === before[field] ? after : mine)[field];

function mergeFirm(versions: Versions<Firm>): Firm {
  const { mine, before, after } = versions;
  // A proposed cost changes only when the generator's offer does, which is then the user's later word.
  const cost = after.cost === before.cost ? mine.cost : after.cost;
  const { costCurvature } = mine;
  return {
    ...after,
    cost,
    costCurvature,
    speed: chosen(versions, 'speed'),
    start: chosen(versions, 'start'),
  };
}

const mergeDemand = (versions: Versions<LinearDemand>): LinearDemand => ({
  bus: versions.after.bus,
  intercept: chosen(versions, 'intercept'),
  slope: chosen(versions, 'slope'),
});

/** The firms and demands proposed `after` an edit of the grid, with whatever the user had made of those `before`. */
export function carryOver(mine: Players, before: Players, after: NetworkMarket): Players {
  const live = new Set(after.network.buses.flatMap(({ id, inService }) => (inService ? [id] : [])));
  const firms = mergeLists({ mine: mine.firms, before: before.firms, after: after.firms }, live, mergeFirm);
  const demands = mergeLists(
    { mine: mine.demands, before: before.demands, after: after.demands },
    live,
    mergeDemand,
  );
  const spare = after.firms.filter((firm) => firms.every(({ bus }) => bus !== firm.bus));
  return {
    firms: firms.length < 2 ? [...firms, ...spare, ...after.firms].slice(0, 2) : firms.slice(0, MAX_FIRMS),
    demands: demands.length === 0 ? after.demands : demands.slice(0, MAX_GAME_BUSES),
  };
}
