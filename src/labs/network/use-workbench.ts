import { useMemo } from 'react';
import type { Network } from '../../engine/grid/network';
import type { GridPart } from '../shared/network/content';
import { useStudy, type StudyRun } from '../shared/use-study';
import { useEditorReset, useIsDrawing, useSelected } from './editing/editor';
import { nextStep, type NextStep } from './editing/next-step';
import { store, type NetworkState } from './store';
import { useElectrical } from './use-electrical';

/** What every view works from. */
export interface Workbench {
  /** Its network is the one for the solvers, in which a moved bus is no change. */
  state: NetworkState;
  /** The network as it is drawn. */
  drawn: Network;
  selected: GridPart | null;
  isDrawing: boolean;
  /** While there is one, nothing is solved. */
  step: NextStep | null;
  /** Shown by Prices and by Auction. */
  dispatch: StudyRun<'opf'>;
}

export function useWorkbench(): Workbench {
  const stored = store.use();
  const { network: drawn, view, model, loadScale, loadValue, lostLoadPrice, warnings } = stored;
  useEditorReset(drawn);
  const network = useElectrical(drawn);
  const isDrawing = useIsDrawing();
  const dispatches = view === 'prices' || view === 'auction';
  const step = useMemo(() => nextStep(network, { isDrawing, dispatches }), [network, isDrawing, dispatches]);
  const input =
    dispatches && !step ? { network, model, loadScale, loadValue, lostLoadPrice, warnings } : null;
  const dispatch = useStudy('opf', input);
  return { state: { ...stored, network }, drawn, selected: useSelected(drawn), isDrawing, step, dispatch };
}
