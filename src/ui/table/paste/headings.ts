import { namesIn, withEnglish } from '../../../text/in-english';
import { DOLLAR, PAGE } from '../../../text/language';
import { t } from '../../../text/t';
import { headingOf, type Column } from '../columns';

/** In any table, a column with one of these names also goes by the others of its list. */
const SYNONYMS = [
  t('Bus, Node, Bus number, Bus no, Bus ID, At bus'),
  t('Name, Label, Unit, Unit name, Plant, Generator'),
  t('From bus, From, From node, fbus'),
  t('To bus, To, To node, tbus'),
  t('Price, Cost, Offer, Bid, Marginal cost, Offer price, Bid price, Variable cost'),
  t('Capacity, Maximum, Max, Pmax, Max output, Maximum output, Size'),
  t('Minimum, Least output, Min, Pmin, Min output, Minimum output'),
  t('Limit, Rating, Rate A, Line limit, Thermal limit, Capacity'),
  t('Load, Fixed load, Demand, Pd'),
  t('In service, Status, Online, Active'),
  t('Hour, Period, Time'),
];

const BRACKETED = /[([{]([^)\]}]*)[)\]}]/g;

const letters = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
const keyOf = (name: string): string => letters(name.normalize('NFKC').replace(BRACKETED, ''));
const keysIn = (names?: string): string[] => namesIn(names).map(keyOf);

interface Match {
  /** Positions of the columns that fit equally well. */
  columns: number[];
  bySynonym: boolean;
}

/** Finds the columns that a heading names: by their own names first, and then by the others that they go by. */
export function headingMatcher<Row>(columns: Column<Row>[]): (heading: string) => Match {
  const groups = SYNONYMS.map(keysIn);
  const ranks = [
    ({ label }: Column<Row>) => withEnglish(label).map(keyOf),
    ({ aliases }: Column<Row>) => keysIn(aliases),
    ({ label }: Column<Row>) =>
      groups.filter((group) => withEnglish(label).some((name) => group.includes(keyOf(name)))).flat(),
  ].map((keysOf) =>
    // A unit may also follow with no brackets, as it does in the table's own head.
    columns.map((column) =>
      keysOf(column).flatMap((key) => (key ? [key, key + letters(column.unit ?? '')] : [])),
    ),
  );
  const where = (fits: (at: number) => boolean): number[] => [...columns.keys()].filter(fits);
  return (heading) => {
    const key = keyOf(heading);
    const found = [
      where((at) => heading !== '' && headingOf(columns[at]).toLowerCase() === heading.toLowerCase()),
      ...ranks.map((keys) => where((at) => keys[at].includes(key))),
    ];
    const rank = found.findIndex(({ length }) => length > 0);
    return { columns: found[rank] ?? [], bySynonym: rank > 1 };
  };
}

/** For power, money and mass. The group tells one scale from another. */
const SCALES = [/\b([kMG])(?:Wh?|VA|var)\b/i, /(\b[kM]|)\p{Sc}/iu, /\b(kg|g|lbs?|t)(?:\s?CO[2₂]e?)?\s?\//i];

/** Whether a heading counts in kW, k$ or kg where its column counts in MW, $ or tonnes, or the like. */
export function isOtherScale(heading: string, unit: string = ''): boolean {
  return SCALES.some((scale) => {
    const [pasted, own] = [heading, unit].map((text) =>
      text.replaceAll(PAGE.currency, DOLLAR).match(scale)?.[1].toLowerCase(),
    );
    return pasted !== undefined && own !== undefined && pasted !== own;
  });
}
