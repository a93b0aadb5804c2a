import type { ReactElement } from 'react';
import { YEAR_HOURS } from '../../../engine/capacity/duration-curve';
import { technologyName } from '../../../studies/capacity/sentences';
import { inMw } from '../../../text/quantities';
import { resolveColour, type Colour } from '../../../ui/figure/colour';
import { Rule, Trace } from '../../../ui/figure/marks';
import { textWidth } from '../../../ui/figure/text-width';
import { useLook } from '../../../ui/theme/look';
import { Crossings, Note } from './Crossings';
import { colourOf, curveUpTo, loadAt, type MarksProps as Props } from './shown-mix';

/** The part of the area under the curve that lies between two loads. */
function Layer({
  area,
  outcome,
  fromMw,
  toMw,
  colour,
}: Props & { fromMw: number; toMw: number; colour: Colour }): ReactElement | null {
  const { palette } = useLook();
  const { hours, mw } = curveUpTo(outcome, area.xDomain[1]);
  const floor = Math.max(fromMw, area.yDomain[0]);
  if (toMw <= floor) return null;
  const corner = (hour: number, load: number): string =>
    `${area.x(hour).toFixed(1)} ${area.y(Math.min(toMw, Math.max(floor, load))).toFixed(1)}`;
  const edge = hours.flatMap((hour, at) => {
    const crossed = [toMw, floor].filter((level) => mw[at - 1] > level && level > mw[at]);
    const hourAt = (level: number): number =>
      hour - ((hour - hours[at - 1]) * (level - mw[at])) / (mw[at - 1] - mw[at]);
    return [...crossed.map((level) => corner(hourAt(level), level)), corner(hour, mw[at])];
  });
  return (
    <path
      d={`M${corner(0, floor)}L${edge.join('L')}L${corner(area.xDomain[1], floor)}z`}
      fill={resolveColour(palette, colour)}
      fillOpacity={colour === 'shed' ? 0.9 : 0.45}
    />
  );
}

/** In the middle of its layer at the right, or else wherever in the layer the load curve does not cross it. */
function placeLabel(
  { area, outcome }: Props,
  { fromMw, toMw }: { fromMw: number; toMw: number },
  text: string,
  fontSize: number,
): { x: number; y: number; anchor: 'start' | 'end' } {
  const [right, half] = [area.left + area.width, 0.7 * fontSize];
  const width = textWidth(text, fontSize) + 6;
  const curveAt = (x: number): number =>
    area.y(loadAt(outcome, (area.xDomain[1] * (x - area.left)) / area.width));
  const [top, bottom] = [area.y(toMw), area.y(Math.max(fromMw, area.yDomain[0]))];
  const middle = Math.min((top + bottom) / 2, area.top + area.height - half);
  const [above, below] = [curveAt(right - width) - half, curveAt(right) + fontSize];
  const atRight = { x: right - 6, anchor: 'end' } as const;
  if (middle <= above || middle >= below) return { ...atRight, y: middle };
  if (below + half <= bottom) return { ...atRight, y: (below + bottom - half) / 2 };
  if (above - half >= top) return { ...atRight, y: (above + top + half) / 2 };
  return middle >= curveAt(area.left + width) + half
    ? { x: area.left + 6, y: middle, anchor: 'start' }
    : { ...atRight, y: middle };
}

export function LoadMarks(props: Props): ReactElement {
  const { area, market, outcome } = props;
  const { fontSize } = useLook();
  const { built, totalMw, peakMw } = outcome;
  const curve = curveUpTo(outcome, area.xDomain[1]);
  const layers = built.flatMap(({ mw, fromMw }, at) =>
    mw > 0 ? [{ at, mw, fromMw, toMw: fromMw + mw }] : [],
  );
  const gross = market.loadMw.toSorted((one, other) => other - one);
  let freeBelow = Infinity;
  const labels = layers
    .toSorted((one, other) => one.fromMw - other.fromMw)
    .flatMap(({ at, mw, fromMw, toMw }) => {
      if (fromMw < area.yDomain[0] && area.y(toMw) > area.top + area.height - 1.4 * fontSize) return [];
      const text = `${technologyName(market, at)}: ${inMw(mw)}`;
      const place = placeLabel(props, { fromMw, toMw }, text, fontSize);
      if (place.y > freeBelow) return [];
      freeBelow = place.y - 1.1 * fontSize;
      return [
        <Note key={at} {...place}>
          {text}
        </Note>,
      ];
    });
  return (
    <>
      {layers.map(({ at, fromMw, toMw }) => (
        <Layer key={at} {...props} {...{ fromMw, toMw }} colour={colourOf(at)} />
      ))}
      <Layer {...props} fromMw={totalMw} toMw={peakMw} colour="shed" />
      <Crossings {...props} />
      {layers.map(
        ({ at, toMw }) =>
          toMw > area.yDomain[0] && <Rule key={at} area={area} y={toMw} colour={colourOf(at)} />,
      )}
      {market.windMw + market.solarMw > 0 && (
        <Trace
          area={area}
          x={gross.map((_, at) => (YEAR_HOURS * at) / (gross.length - 1))}
          y={gross}
          colour="muted"
          dash="2 3"
        />
      )}
      <Trace area={area} x={curve.hours} y={curve.mw} colour="ink" />
      {labels}
    </>
  );
}
