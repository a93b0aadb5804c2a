import type { FileKind } from './user-file';

/** Tables of a grid also come as a `TABLE_FILE`, and are known by their headings. */
export const GRID_FILE: FileKind = {
  extensions: ['.m', '.raw', '.py', '.zip'],
  maxMegabytes: 20,
  toConvert: {
    '.mat': 'mat',
    '.cdf': 'cdf',
    '.cf': 'cdf',
    '.p': 'pandapower',
    '.nc': 'pypsa',
    '.h5': 'pypsa',
    '.sav': 'psse',
    '.rawx': 'psse',
    '.pwb': 'powerWorld',
    '.aux': 'powerWorld',
  },
};
/** OMIE's price files end in their version number. */
export const TABLE_FILE: FileKind = {
  extensions: ['.csv', '.tsv', '.txt', '.dat', '.1', '.xlsx'],
  maxMegabytes: 64,
};
/** Room for a long price series and its pin, beside a copy of the largest grid on each screen. */
export const SCENARIO_FILE: FileKind = { extensions: ['.json', '.png', '.svg'], maxMegabytes: 320 };
/** A map's own limit is 10,000 characters, which its reader checks. */
export const MAP_FILE: FileKind = { extensions: ['.map'], maxMegabytes: 1 };
