import type { ReactElement, Ref } from 'react';
import type { CournotMarket } from '../../../engine/dynamics/market';

export const speedsOf = (market?: CournotMarket): string =>
  market?.firms.map(({ speed }) => speed).join(' ') ?? '';

interface Props {
  drawing: string;
  market?: CournotMarket;
  ref?: Ref<SVGGElement>;
}

/** Draws nothing. It says which speeds a drawing is of, so that a script can time how long the drawing lags a drag. */
export function Stamp({ drawing, market, ref }: Props): ReactElement {
  return <g ref={ref} data-screen-only data-drawing={drawing} data-speeds={speedsOf(market)} />;
}
