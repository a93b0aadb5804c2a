import type { ReactElement } from 'react';
import { YEAR_HOURS } from '../../../engine/capacity/duration-curve';
import { costAt } from '../../../engine/capacity/screening';
import { Dots, Trace } from '../../../ui/figure/marks';
import { CrossingHours, Crossings } from './Crossings';
import { colourOf, dashOf, screeningCurves, type MarksProps as Props } from './shown-mix';

/** In thousands of dollars. */
export function ScreeningMarks(props: Props): ReactElement {
  const { area, outcome } = props;
  const curves = screeningCurves(props);
  const line = (curve: (typeof curves)[number], from: number, to: number) => {
    // Ended at the top of the plot, since a steep line would bend where its pixels are bounded.
    const end = Math.min(
      to,
      area.xDomain[1],
      (1000 * area.yDomain[1] - curve.yearlyCost) / curve.runningCost,
    );
    const x = end > from ? [from, end] : [];
    return { area, x, y: x.map((hours) => costAt(curve, hours) / 1000), colour: colourOf(curve.setBy) };
  };
  const lowest = outcome.prices.flatMap(({ setBy, fromHours, toHours }) => {
    const curve = curves.find((each) => each.setBy === setBy);
    return curve ? [line(curve, fromHours, toHours)] : [];
  });
  const joints = lowest.slice(1).filter(({ x }) => x.length > 0);
  return (
    <>
      <Crossings {...props} />
      {curves.map((curve) => (
        <Trace key={curve.setBy} {...line(curve, 0, YEAR_HOURS)} weight={0.8} dash={dashOf(curve.setBy)} />
      ))}
      {lowest.map((trace, at) => (
        <Trace key={at} {...trace} weight={2.4} />
      ))}
      <Dots
        area={area}
        x={joints.map(({ x }) => x[0])}
        y={joints.map(({ y }) => y[0])}
        colour="ink"
        radius={4}
      />
      <CrossingHours {...props} />
    </>
  );
}
