import type { LineEnds } from '../../engine/grid/names';

export type ForeignFormat = 'mat' | 'cdf' | 'pandapower' | 'pypsa' | 'psse' | 'powerWorld';

export type GridTableKind =
  'buses' | 'loads' | 'lines' | 'generators' | 'demands' | 'batteries' | 'links' | 'settings';

/** What is wrong with one cell. */
export interface TableFault {
  kind: 'number' | 'integer' | 'ambiguous' | 'flag' | 'bus' | 'value' | 'blank' | 'repeated' | 'extra';
  heading: string;
  text: string;
}

/** What a RAW file holds that is left out, or taken in a simpler way. */
export type RawSimplification =
  | 'varyingLoads'
  | 'remoteControl'
  | 'starBuses'
  | 'oddStatus'
  | 'impedanceCorrection'
  | 'dcLines'
  | 'multiTerminal'
  | 'facts'
  | 'userModels'
  | 'motors'
  | 'endMissing';

declare module '../../engine/failure' {
  interface Reasons {
    'grid-file-foreign': { name: string; format: ForeignFormat };
    /** Of a file that was taken for something else. */
    'file-is-a-grid': { name: string; kind: GridTableKind | null };
    'grid-archive-unreadable': { name: string; megabytes: number };
    'grid-tables-missing': { found: GridTableKind[]; missing: GridTableKind[]; unread: string[] };
    'grid-table-too-long': { name: string; limit: number };
    'grid-column-missing': { name: string; kind: GridTableKind; column: string };
    'grid-columns-alike': { name: string; headings: string[] };
    'grid-bases-differ': { name: string; mva: [number, number] };
    'grid-unit-unknown': { name: string; heading: string; unit: string };
    'grid-table-fault': { line: number; fault: TableFault };
    // Warnings.
    'grid-columns-unread': { name: string; headings: string[] };
    'grid-sheets-unread': { names: string[] };
    'grid-base-assumed': { baseMva: number };
    'raw-simplified': { what: RawSimplification };
    'grid-limits-stand-in': { names: string[]; links: LineEnds[]; mw: number };
    'grid-several-references': { buses: number[]; used: number };
    'grid-links-gain-backwards': { links: LineEnds[] };
  }
}
