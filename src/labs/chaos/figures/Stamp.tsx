import type { ReactElement } from 'react';
import type { CournotMarket } from '../../../engine/dynamics/market';

/** Draws nothing. It says which speeds a drawing is of, so that a script can time how long the drawing lags a drag. */
export function Stamp({ drawing, market }: { drawing: string; market?: CournotMarket }): ReactElement {
  return (
    <g
      data-screen-only
      data-drawing={drawing}
      data-speeds={market?.firms.map(({ speed }) => speed).join(' ') ?? ''}
    />
  );
}
