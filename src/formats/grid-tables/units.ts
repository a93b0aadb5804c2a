const BRACKETED = /[([{]([^)\]}]*)[)\]}]/g;
/** As in `load_kw`, "Load in MW" and `cost_per_mwh`. */
const TRAILING = /^(.+?)[\s_,]+(?:in[\s_]+)?((?:\S{0,3}\/|(?:\w{3}[\s_])?per[\s_])\S+|[^\s_]+)$/i;

const SPELLINGS: [RegExp, string][] = [
  [/_/g, ' '],
  [/^\s*in\s|,?\s+(on|at)\s.*mva.*$/g, ''],
  [/per[ -]?unit/, 'pu'],
  [/per ?cent(age)?/, '%'],
  [/\bper\b/g, '/'],
  [/[\s.()[\]^·*-]/g, ''],
  [/^(us\$|a\$|usd|eur(os?)?|gbp|aud|cad|chf|inr|rs|dollars?|[€£¥₹])(?=\/|$)|^(?=\/)/, '$'],
  [/^(c|ct|cents?|p|pence|¢)(?=\/)/, '¢'],
  [/^(t|tonnes?)(co2(eq?)?)?(?=\/)/, 't'],
  [/^(k?g)co2(eq?)?(?=\/)/, '$1'],
  [/(hr|hour)s?$/, 'h'],
  [/^deg(rees?)?$/, '°'],
  [/^radians?$/, 'rad'],
  [/^amp(ere)?s?$/, 'a'],
];

function unitKey(text: string): string {
  const plain = text.slice(0, 100).normalize('NFKC').toLowerCase();
  return SPELLINGS.reduce((key, [pattern, spelling]) => key.replace(pattern, spelling), plain);
}

const POWERS = { kw: 1e-3, kvar: 1e-3, kva: 1e-3, mw: 1, mvar: 1, mva: 1, gw: 1e3, gvar: 1e3, gva: 1e3 };
const FACTORS: Record<string, Record<string, number>> = {
  MW: POWERS,
  Mvar: POWERS,
  MVA: POWERS,
  MWh: { kwh: 1e-3, mwh: 1, gwh: 1e3 },
  pu: { pu: 1, '%': 0.01 },
  kV: { v: 1e-3, kv: 1 },
  '°': { '°': 1, rad: 180 / Math.PI },
  '%': { '%': 1, pu: 100 },
  '$/MWh': { $: 1, '$/mw': 1, '$/mw/h': 1, '$/kwh': 1e3, '¢/kwh': 10 },
  '$/MW²h': { $: 1, '$/mw2': 1, '$/mw2/h': 1, '$/mwh2': 1, '$/mwh/mw': 1 },
  '$/h': { $: 1 },
  $: { '$/start': 1, '$/startup': 1 },
  't/MWh': { 'kg/mwh': 1e-3, 'g/kwh': 1e-3, 'kg/kwh': 1 },
};
const UNIT = /^([kmg]?(w|wh|var|va|v)|k?a|pu|%|°|rad|ohms?|ω|[μum]?s|h|.*\/.+|k?\$)$/;
/** Any currency will do for dollars, but not its cents or its thousands. */
const OTHER_CURRENCY = /^(?!k\W|kg|lb|mw)[^/¢]{2,4}(?=\/)/;

export const isUnit = (text: string): boolean => UNIT.test(unitKey(text));

export const withoutBrackets = (heading: string): string => heading.slice(0, 100).replace(BRACKETED, '');

/** A heading's words, and its unit if it gives one. */
export function splitHeading(heading: string): { name: string; unit: string | null } {
  const name = withoutBrackets(heading);
  const bracketed = [...heading.matchAll(BRACKETED)].map(([, inside]) => inside).find(isUnit);
  if (bracketed) return { name, unit: unitKey(bracketed) };
  const [, words, last = ''] = TRAILING.exec(name.trim()) ?? [];
  // The A of "Rate A" is no ampere.
  return isUnit(last) && !/^[a-z]$/i.test(last) ? { name: words, unit: unitKey(last) } : { name, unit: null };
}

/** What turns a number in the `given` unit into `unit`. Null if nothing does. */
export function factorOf(given: string | null, unit: string | undefined): number | null {
  if (given === '%' && !unit) return 0.01;
  if (!given || !unit || unit.includes('@')) return 1;
  const key = unit.startsWith('$') ? unitKey(given).replace(OTHER_CURRENCY, '$') : unitKey(given);
  return key === unitKey(unit) ? 1 : (FACTORS[unit]?.[key] ?? null);
}
