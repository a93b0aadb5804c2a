import { createContext, useContext, type ComponentType } from 'react';
import type { Scenario } from '../../formats/scenario';
import type { FigureProps } from './figure-props';

/** Gives the scenario that an exported picture carries. */
export const ScenarioContext = createContext<(() => Scenario) | null>(null);

/** True around a pinned result, whose figures can be read and exported but not worked. */
export const FrozenFigures = createContext(false);

/** Drawn in place of each figure inside, where a whole view is exported. */
export const FigureStandIn = createContext<ComponentType<FigureProps> | null>(null);

/** True where pictures are only to be looked at, while the buttons above them still work. */
export const LockedPictures = createContext(false);

export const ChosenForExport = createContext<object | null>(null);

/** What the user chose among the figure's `exportChoices`. Null on screen. */
export function useExportChoices<Chosen extends object>(): Chosen | null {
  return useContext(ChosenForExport) as Chosen | null;
}

export const Playhead = createContext<number | null>(null);

/** How far through Play this frame of a GIF is, from 0 to 1. Null on screen and in a still picture. */
export const usePlayhead = (): number | null => useContext(Playhead);
