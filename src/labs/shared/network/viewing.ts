import { useState } from 'react';
import type { Network } from '../../../engine/grid/network';
import type { Point } from './content';
import { NO_ZOOM, type DiagramZoom } from './viewport';

/** The part of a diagram that is in view. */
export interface Viewing {
  zoom: DiagramZoom;
  /** Keeps the view from refitting under the user's hand during edits. */
  heldPositions: readonly Point[] | null;
}

export const FITTED: Viewing = { zoom: NO_ZOOM, heldPositions: null };

export interface ViewingState {
  viewing: Viewing;
  change(fields: Partial<Viewing>): void;
}

/** Enough of a network to tell an edit from another network. */
export interface Outline {
  name: string;
  busCount: number;
}

export const outlineOf = ({ name, buses }: Network): Outline => ({ name, busCount: buses.length });

export function isSameGrid(one: Outline, other: Outline): boolean {
  return one.name === other.name && Math.abs(one.busCount - other.busCount) <= 1;
}

/** A view that lasts as long as its figure. Another network gets a fresh one. */
export function useOwnViewing(network: Network): ViewingState {
  const outline = outlineOf(network);
  const [viewing, setViewing] = useState({ ...FITTED, ...outline });
  if (!isSameGrid(viewing, outline)) setViewing({ ...FITTED, ...outline });
  else if (viewing.busCount !== outline.busCount) setViewing({ ...viewing, ...outline });
  return { viewing, change: (fields) => setViewing((old) => ({ ...old, ...fields })) };
}
