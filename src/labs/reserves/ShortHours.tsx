import type { ReactElement } from 'react';
import type { Product } from '../../engine/market/reserves/market';
import type { Day } from '../../engine/market/reserves/outcome';
import type { PlotArea } from '../../ui/figure/axis';
import { FailedHours } from '../shared/hours/Stack';

/** Tints the hours that cannot be cleared, for one product or for any. */
export function ShortHours({
  area,
  day,
  product,
}: {
  area: PlotArea;
  day: Day;
  product?: Product;
}): ReactElement {
  const shortages = day.status === 'infeasible' ? day.shortages : [];
  const hours = shortages.filter((one) => !product || one.product === product).map(({ hour }) => hour);
  return <FailedHours area={area} hours={hours} />;
}
