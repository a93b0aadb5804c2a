/** A screening curve: what one MW costs in a year, against the hours that it runs. */
export interface Costs {
  /** $/MW a year. */
  yearlyCost: number;
  /** $/MWh. */
  runningCost: number;
}

/** The hours of running for which one curve, given by position, is the lowest. */
export interface Reign {
  curve: number;
  fromHours: number;
  toHours: number;
}

export const costAt = ({ yearlyCost, runningCost }: Costs, hours: number): number =>
  yearlyCost + runningCost * hours;

/** The lower envelope from 0 to `mostHours`. Of curves that tie at a point, the one that stays lowest is taken. */
export function lowestCurves(curves: Costs[], mostHours: number): Reign[] {
  const steepestFirst = [...curves.keys()].sort(
    (one, other) =>
      curves[other].runningCost - curves[one].runningCost ||
      curves[one].yearlyCost - curves[other].yearlyCost,
  );
  const reigns: Reign[] = [];
  for (const curve of steepestFirst) {
    const { yearlyCost, runningCost } = curves[curve];
    let fromHours = 0;
    for (let last = reigns.at(-1); last; last = reigns.at(-1)) {
      const rival = curves[last.curve];
      const saving = rival.runningCost - runningCost;
      fromHours = saving > 0 ? Math.max(0, (yearlyCost - rival.yearlyCost) / saving) : Infinity;
      if (fromHours > last.fromHours) break;
      reigns.pop();
    }
    if (fromHours >= mostHours) continue;
    if (reigns.length > 0) reigns[reigns.length - 1].toHours = fromHours;
    reigns.push({ curve, fromHours, toHours: mostHours });
  }
  return reigns;
}
