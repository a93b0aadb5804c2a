import type {
  ForeignFormat,
  GridTableKind,
  RawSimplification,
  TableFault,
} from '../../formats/grid-files/reasons';
import { formatNumber } from '../../formats/numbers';
import { busesNamed, linksNamed } from '../grid-words';
import { capitalised, formatList, sentences, shortList } from '../lists';
import { inMw } from '../quantities';
import { t } from '../t';
import type { Wordings } from '../wordings';

const quotedList = (texts: string[]): string => formatList(texts.map((text) => JSON.stringify(text)));

const tableName = (kind: GridTableKind): string =>
  t(
    '{kind, select, buses {buses} loads {loads} lines {lines} generators {generators} demands {flexible loads} batteries {batteries} links {DC links} other {settings}}',
    { kind },
  );

function howToConvert(name: string, format: ForeignFormat): string {
  switch (format) {
    case 'mat':
      return t(
        '{name} is a MATLAB .mat file. In MATLAB or Octave with MATPOWER, run savecase("case.m", loadcase("{name}")), and open case.m.',
        { name },
      );
    case 'cdf':
      return t(
        '{name} is in the IEEE Common Data Format (CDF). In MATLAB or Octave with MATPOWER, run cdf2mpc("{name}", "case.m"), and open case.m.',
        { name },
      );
    case 'pandapower':
      return t(
        '{name} is a pandapower network. Convert it with to_mpc(net, "case.mat", init="flat") from pandapower.converter.matpower. Then, in MATPOWER, run savecase("case.m", loadcase("case.mat")), and open case.m.',
        { name },
      );
    case 'pypsa':
      return t(
        '{name} is a PyPSA network, or a file in its format. To convert one hour of it, call n.calculate_dependent_values() and save CSV tables with these headings: "Bus, Load" (the sum of p_set); "From bus, To bus, Reactance, Limit" (bus0, bus1, 100 times x_pu, s_nom); and "Bus, Capacity, Price" (bus, p_nom, marginal_cost). Then open them together.',
        { name },
      );
    case 'psse':
      return t(
        '{name} is a PSS/E case, but not a RAW file. Convert it by saving it from PSS/E as RAW, version 32 to 35.',
        { name },
      );
    case 'powerWorld':
      return t(
        '{name} is a PowerWorld case. Convert it by saving it from PowerWorld as a PSS/E RAW file, version 32 to 35.',
        { name },
      );
  }
}

function cellFault(line: number, { kind, heading, text }: TableFault): string {
  const values = { line, heading: JSON.stringify(heading), text: JSON.stringify(text) };
  switch (kind) {
    case 'blank':
      return t('Row {line} has nothing under {heading}.', values);
    case 'extra':
      return t(
        'Row {line} has more cells than there are headings: {text} is under none. Is there a decimal comma outside quotes?',
        values,
      );
    case 'repeated':
      return t('Row {line} defines bus {text} a second time.', values);
    case 'bus':
      return t('Row {line} has {text} under {heading}, which is not in the table of buses.', values);
    case 'ambiguous':
      return t(
        'Row {line} has {text} under {heading}, where the mark may stand for decimals or for thousands. Leave out a mark for thousands, or add a fourth decimal.',
        values,
      );
    default:
      return t(
        'Row {line} has {text} under {heading}, {kind, select, number {where a number should be} integer {where a whole number should be} flag {where yes or no should be} other {which is not understood}}.',
        { ...values, kind },
      );
  }
}

const tableFaults = {
  'grid-file-foreign': ({ name, format }) => howToConvert(name, format),
  'file-is-a-grid': ({ name, kind }) =>
    kind
      ? t(
          '{name} is a table of {kind}, not a price series. Open it as a grid, together with the other tables of that grid.',
          { name, kind: tableName(kind) },
        )
      : t('{name} is a grid, not a price series.', { name }),
  'grid-archive-unreadable': (values) =>
    t(
      '{name} is damaged, or holds more than {megabytes} MB of tables. Unpack it, and open what it holds.',
      values,
    ),
  'grid-tables-missing': ({ found, missing, unread }) =>
    sentences(
      found.length > 0
        ? t(
            'There is a table of {found}, but none of {missing}. Open the tables of a grid together, or paste this one into the tables on Network.',
            { found: formatList(found.map(tableName)), missing: formatList(missing.map(tableName)) },
          )
        : t(
            'No grid was found. It can be a MATPOWER, PYPOWER or PSS/E RAW case, or tables of buses, lines and generators.',
          ),
      unread.length > 0 &&
        t(
          'The headings in {names} are not known. The least that will do is "Bus, Load", "From bus, To bus, Reactance" and "Bus, Capacity, Price".',
          { names: shortList(unread) },
        ),
    ),
  'grid-table-too-long': ({ name, limit }) =>
    t('{name} has more rows than the limit of {limit}.', { name, limit: formatNumber(limit) }),
  'grid-column-missing': ({ name, kind, column }) =>
    t('{name} seems to be a table of {kind}, but has no column "{column}".', {
      name,
      kind: tableName(kind),
      column,
    }),
  'grid-columns-alike': ({ name, headings }) =>
    t('In {name}, the columns {headings} stand for the same thing. Keep one of them.', {
      name,
      headings: quotedList(headings),
    }),
  'grid-bases-differ': ({ name, mva: [one, other] }) =>
    t('{name} gives the base power as both {one} and {other} MVA. Put all impedances on one base.', {
      name,
      one,
      other,
    }),
  'grid-unit-unknown': (values) => t('In {name}, the column "{heading}" has to be in {unit}.', values),
  'grid-table-fault': ({ line, fault }) => cellFault(line, fault),
} satisfies Partial<Wordings>;

const rawFaults = {
  'raw-head-unknown': ({ line }) => t('Line {line} is not the start of a PSS/E RAW file.', { line }),
  'raw-version-unknown': ({ version, ...values }) =>
    t(
      'Line {line} {stated, select, true {says that this is PSS/E version {version}} other {states no PSS/E version, as files older than 31 do not}}. Versions {oldest} to {newest} are read: save it again as one of those, or convert it with psse2mpc in MATPOWER.',
      { ...values, version: version ?? 0, stated: version !== null },
    ),
  'raw-version-misfit': (values) =>
    t(
      'Line {line} has a branch of an older version, in a file that says it is of version {version}.',
      values,
    ),
  'raw-change-case': ({ line }) =>
    t(
      'Line {line} says that this file holds changes to another case (IC = 1). Save the whole case instead.',
      { line },
    ),
  'raw-cut-short': ({ line }) =>
    t('Line {line} is the last, but the data are not complete. The file may be cut short.', { line }),
  'raw-ratio-invalid': ({ line }) =>
    t('Line {line} gives a winding no usable ratio. A ratio in kV needs a base voltage at its bus.', {
      line,
    }),
  'raw-loss-too-large': ({ line }) => t('Line {line} has a load loss too large for its impedance.', { line }),
} satisfies Partial<Wordings>;

const SIMPLIFICATIONS: Record<RawSimplification, () => string> = {
  varyingLoads: () =>
    t('Loads that vary with voltage are fixed at what they draw at the voltages in the file.'),
  remoteControl: () =>
    t('Generators that control another bus hold their set point at their own bus instead.'),
  starBuses: () =>
    t('Each three-winding transformer has become three branches to a new bus, numbered after the rest.'),
  oddStatus: () =>
    t(
      'A two-winding transformer has a status other than 0 or 1, and is taken to be in service. MATPOWER multiplies its admittance by that status, and so gives other flows and losses.',
    ),
  impedanceCorrection: () =>
    t('Impedance correction tables are left out: transformers keep their nominal impedance.'),
  dcLines: () =>
    t(
      'DC lines have become DC links with the losses of their schedule, whose converters hold the voltages at their buses. One with no rating may carry up to its schedule.',
    ),
  multiTerminal: () => t('Multi-terminal DC lines are left out.'),
  facts: () => t('FACTS devices are left out.'),
  userModels: () => t('GNE devices are left out.'),
  motors: () => t('Induction machines are left out.'),
  endMissing: () =>
    t('The file ends early, with no Q. If it was cut short, DC lines or switched shunts may be missing.'),
};

const warnings = {
  'raw-simplified': ({ what }) => SIMPLIFICATIONS[what](),
  'grid-columns-unread': ({ name, headings }) =>
    t(
      '{name}: {count, plural, one {the column {headings} is} other {the columns {headings} are}} not used.',
      { name, count: headings.length, headings: quotedList(headings) },
    ),
  'grid-sheets-unread': ({ names }) =>
    t('No table of a grid was found in {names}.', { names: shortList(names) }),
  'grid-base-assumed': ({ baseMva }) =>
    t('The tables state no base power, so impedances are taken to be per unit on {baseMva} MVA.', {
      baseMva,
    }),
  'grid-limits-stand-in': ({ names, links, mw }) =>
    t(
      'For {parts}, a limit of {limit} stands in for none. That is more than the rest of the grid can give or take, so a dispatch that reaches it has no true answer.',
      { parts: shortList([...names, ...(links.length > 0 ? [linksNamed(links)] : [])]), limit: inMw(mw) },
    ),
  'grid-several-references': ({ buses, used }) =>
    capitalised(
      t(
        '{buses} are each marked as the reference of one island. Only bus {used} is used as one, and the other angles are free. MATPOWER would hold them all, and give other flows and costs.',
        { buses: busesNamed(buses), used },
      ),
    ),
  'grid-links-gain-backwards': ({ links }) =>
    t(
      '{links} can run backwards, where the loss formula, as in MATPOWER, turns into a gain. For true losses both ways, use two one-way links.',
      { links: linksNamed(links) },
    ),
} satisfies Partial<Wordings>;

export const gridFileReasons = { ...tableFaults, ...rawFaults, ...warnings };
