import type { Branch, Bus, DcLink, Generator } from '../../engine/grid/network';
import type { RawSimplification } from '../grid-files/reasons';
import type { RawLines } from './records';

/** A RAW file, and what has been read of it. */
export interface RawCase {
  lines: RawLines;
  version: number;
  baseMva: number;
  buses: Map<number, Bus>;
  branches: Branch[];
  generators: Generator[];
  links: DcLink[];
  simplified: Set<RawSimplification>;
}
