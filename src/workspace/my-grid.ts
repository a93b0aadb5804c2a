import type { Network } from '../engine/grid/network';
import { withWork, type Experiment, type ScreenWork } from '../formats/experiment';

/** The screen on which the experiment's grid is edited. */
export const GRID_SCREEN = 'network';

/** Undefined until that screen has an entry, which it has whenever another follows it. */
export function myGridIn(experiment: Experiment): Network | undefined {
  return experiment.screens[GRID_SCREEN]?.input.network as Network | undefined;
}

export function withMyGrid(experiment: Experiment, network: Network): Experiment {
  const work = experiment.screens[GRID_SCREEN];
  const edited = [...new Set([...work.edited, 'network'])];
  return withWork(experiment, GRID_SCREEN, { ...work, edited, input: { ...work.input, network } });
}

/** The example and my grid each keep their own settings, so switching loses neither. */
export function switched(work: ScreenWork): ScreenWork {
  const { input, setAside, onMyGrid } = work;
  return {
    ...work,
    onMyGrid: !onMyGrid,
    input: { ...(setAside ?? input), view: input.view },
    setAside: input,
  };
}
