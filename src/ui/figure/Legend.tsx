import type { ReactElement } from 'react';
import { Explained } from '../terms/Explained';
import { useLook } from '../theme/look';
import { dashFor } from '../theme/monochrome';
import { resolveColour, type Colour } from './colour';

export interface LegendItem {
  label: string;
  colour: Colour;
  /** A line unless given. */
  mark?: 'line' | 'step' | 'dots' | 'line-dots' | 'band' | 'box';
  /** An SVG dash pattern, so that colour is not the only cue. */
  dash?: string;
}

function Swatch({ colour, mark = 'line', dash }: LegendItem): ReactElement {
  const { palette } = useLook();
  const paint = resolveColour(palette, colour);
  return (
    <svg width={20} height={12} aria-hidden>
      {['line', 'step', 'line-dots'].includes(mark) && (
        <path d="M0 6h20" stroke={paint} strokeWidth={2.5} strokeDasharray={dashFor(palette, colour, dash)} />
      )}
      {mark.endsWith('dots') && <circle cx={10} cy={6} r={4} fill={paint} />}
      {(mark === 'band' || mark === 'box') && (
        <rect x={3} width={14} height={12} rx={2} fill={paint} fillOpacity={mark === 'band' ? 0.3 : 1} />
      )}
    </svg>
  );
}

/** Items with an empty label are left out. */
export function Legend({ items }: { items: readonly LegendItem[] }): ReactElement | null {
  const named = items.filter((item) => item.label !== '');
  if (named.length === 0) return null;
  return (
    <ul className="legend">
      {named.map((item, at) => (
        <li key={at}>
          <Swatch {...item} />
          <span data-export-text>
            <Explained>{item.label}</Explained>
          </span>
        </li>
      ))}
    </ul>
  );
}
