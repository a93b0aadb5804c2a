import type { Network } from '../grid/network';
import { corridorKey, fittedPlan, type Corridor, type Plan } from './problem';

/** The user's candidates and plan, with the candidates as they were proposed, which tells their edits apart. */
export interface Candidates {
  corridors: Corridor[];
  plan: Plan;
  proposed: Corridor[];
}

/** `fresh`, but for the fields in which `present` departs from what was proposed. */
export function withEdits<Fields extends object>(fresh: Fields, present: Fields, proposed: Fields): Fields {
  const merged = { ...fresh };
  for (const field of Object.keys(fresh) as (keyof Fields)[])
    if (present[field] !== proposed[field]) merged[field] = present[field];
  return merged;
}

const byKey = (corridors: Corridor[]): Map<string, Corridor> =>
  new Map(corridors.map((corridor) => [corridorKey(corridor), corridor]));

const isEdited = (present: Corridor, proposed: Corridor): boolean =>
  (Object.keys(proposed) as (keyof Corridor)[]).some((field) => present[field] !== proposed[field]);

/**
 * Takes up a fresh proposal for a changed network. What the user added, edited, removed or built on stays so while both
 * its buses are in service, and comes first where there is room for only `most` corridors.
 */
export function carryOver(old: Candidates, network: Network, fresh: Corridor[], most: number): Candidates {
  const live = new Set(network.buses.filter(({ inService }) => inService).map(({ id }) => id));
  const fits = ({ from, to }: Corridor): boolean => from !== to && live.has(from) && live.has(to);
  const [present, earlier, offered] = [old.corridors, old.proposed, fresh].map(byKey);
  const oldPlan = fittedPlan(old.corridors, old.plan);
  const positions = new Map(old.corridors.map((corridor, at) => [corridorKey(corridor), at]));
  const builtOn = (key: string): { circuits: number; shifter: boolean } => {
    const at = positions.get(key) ?? -1;
    return { circuits: oldPlan.circuits[at] ?? 0, shifter: oldPlan.shifters[at] ?? false };
  };

  const staying = [...present].flatMap(([key, corridor]): Corridor[] => {
    const [was, now] = [earlier.get(key), offered.get(key)];
    const { circuits, shifter } = builtOn(key);
    if (!fits(corridor)) return [];
    if (!was) return [corridor];
    if (!now) return circuits > 0 || shifter || isEdited(corridor, was) ? [corridor] : [];
    const merged = withEdits(now, corridor, was);
    return [
      {
        ...merged,
        from: corridor.from,
        to: corridor.to,
        maxCircuits: Math.max(merged.maxCircuits, circuits),
        shifterCost: merged.shifterCost ?? (shifter ? corridor.shifterCost : null),
      },
    ];
  });
  const arriving = fresh.filter(
    (corridor) => !present.has(corridorKey(corridor)) && !earlier.has(corridorKey(corridor)),
  );
  const corridors = [...staying, ...arriving].slice(0, most);

  const keys = corridors.map(corridorKey);
  const removed = [...earlier]
    .filter(([key, corridor]) => !present.has(key) && fits(corridor))
    .map(([key]) => key);
  // A corridor of the user's own stays theirs, even where the same one is now proposed.
  const proposed = [...keys.filter((key) => earlier.has(key) || !present.has(key)), ...removed];
  return {
    corridors,
    plan: {
      circuits: keys.map((key) => builtOn(key).circuits),
      shifters: keys.map((key) => builtOn(key).shifter),
    },
    proposed: proposed.flatMap((key) => offered.get(key) ?? earlier.get(key) ?? []).slice(0, most),
  };
}
