import type { CostSharing } from '../../../engine/congestion/cost-sharing';
import type { CostSharingInput } from '../../../studies/congestion/inputs';
import { lineName } from '../../../text/grid-words';

export interface SharingShown {
  result: CostSharing;
  input: CostSharingInput;
}

/** `at` is a position among the overloaded lines. */
export const nameOfLine = ({ result, input }: SharingShown, at: number): string =>
  lineName(input.network.branches[result.lines[at].branch]);
