import type { Highs } from 'highs';
import { modelData } from './highs-model';
import type { Programme } from './programme';

export interface SearchOptions {
  /** It ends when the best answer is within this share of the bound. */
  gap: number;
  /** It also ends after this many nodes. Unlike a time, that gives the same answer on every machine. */
  mostNodes: number;
  mostSeconds: number;
  /** Also searches near the answers that it has, which pays only on a large programme. */
  explores: boolean;
  /** Values for the programme's `integers`, to improve on. */
  start?: ArrayLike<number>;
}

export interface Searched {
  /** `finished` proves the gap, or that there is no answer. */
  ended: 'finished' | 'nodes' | 'time' | 'failed';
  /** The best answer found, if any. */
  values: Float64Array | null;
  /** No answer costs less. */
  bound: number;
}

/** Branch and cut, on the linear part of the programme. */
export function searchIntegers(highs: Highs, programme: Programme, options: SearchOptions): Searched {
  const { gap, mostNodes, mostSeconds, explores, start } = options;
  const integrality = new Int32Array(programme.cost.length);
  for (const variable of programme.integers) integrality[variable] = 1;
  const model = highs.createModel();
  try {
    model.options.set({
      output_flag: false,
      mip_rel_gap: gap,
      mip_max_nodes: mostNodes,
      time_limit: mostSeconds,
    });
    // On unit commitment the first two cost more than they save.
    const tuning = {
      mip_allow_restart: false,
      mip_heuristic_run_feasibility_jump: false,
      mip_heuristic_run_root_reduced_cost: explores,
      mip_heuristic_run_rins: explores,
      mip_heuristic_run_rens: explores,
    };
    for (const [name, value] of Object.entries(tuning)) model.raw.setOptionValue(name, value);
    model.raw.passModel({ ...modelData(programme.toArrays()), offset: programme.constant, integrality });
    if (start) model.setSolution({ indices: programme.integers, values: Float64Array.from(start) });
    model.raw.zeroAllClocks();
    model.raw.run();
    const { optimal, infeasible, timeLimit, solutionLimit } = highs.constants.modelStatus;
    const endings: Record<number, Searched['ended']> = {
      [optimal]: 'finished',
      [infeasible]: 'finished',
      [solutionLimit]: 'nodes',
      [timeLimit]: 'time',
    };
    const info = (name: string): number => Number(model.raw.getInfoValue(name).value);
    const isFeasible = info('primal_solution_status') === highs.constants.solutionStatus.feasible;
    return {
      ended: endings[model.raw.getModelStatus()] ?? 'failed',
      values: (isFeasible && model.raw.getSolution().value?.colValue) || null,
      bound: info('mip_dual_bound'),
    };
  } finally {
    model.dispose();
  }
}
