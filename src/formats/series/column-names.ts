import { greatest } from 'd3-array';

const PRICE =
  /price|lmp|lbmp|rrp|hoep|smp|mcp|usep|preis|prix|pre[cç]i?o|prezzo|pri[j]?s|cena|€|\$|£|eur\b|プライス|\/[kM]Wh/i;
const PART_OF_PRICE = /congest|loss|component|energy_price|ravg|predispatch/i;
const IDENTIFIER =
  /(^|[^a-z])id$|ptid|[a-z]Id$|_nbr|^(pos|group|version|index|year|month|day|hour|no\.?|#)$|interval|period|^unnamed/i;
const LOAD = /load|demand|capacity|last\b|verbrauch|consum/i;

/** "Forecast", with one letter dropped or not, or its like in another language. */
export function saysForecast(name: string): boolean {
  return /for?e?cast|f(re|ore)c(as|at|st)|foreast|fcst|progno[sz]|pr[eé]visi/i.test(name);
}

export function saysPrice(name: string): boolean {
  return PRICE.test(name);
}

function priceLikeness(name: string): number {
  return (
    4 * Number(saysPrice(name)) +
    2 * Number(/^(hourly )?value$|^mw$/i.test(name)) -
    2 * Number(PART_OF_PRICE.test(name)) -
    5 * Number(saysForecast(name)) -
    8 * Number(IDENTIFIER.test(name))
  );
}

/** The first column that is most like a price. One that only counts the rows, or never changes, comes last. */
export function likeliestPrice<Column extends { name: string; isDull: boolean }>(
  columns: Column[],
): Column | undefined {
  return greatest(columns, ({ name, isDull }) => priceLikeness(name) - 7 * Number(isDull));
}

/** Whether a forecast would use this column unless told otherwise. */
export function isLikelyInput(name: string): boolean {
  return saysForecast(name) || LOAD.test(name);
}

const MONEY = String.raw`(?:[A-Z]{0,2}[$€£¥¢₹]|EUR|USD|GBP|AUD|CAD|NZD|CHF|PLN|CZK|HUF|INR|JPY|[SND][EOK]K|Rs\.?|ct|kr|zł)`;
const UNIT_FORMS = [
  /[[(]\s*([^[\]()]{1,12}\/ ?[kMG]W[^[\]()]{0,5}?)\s*[\])]/i,
  new RegExp(String.raw`(?<![a-z])(${MONEY})(?: ?/ ?|[ _]per[ _]|_)([kMG]Wh?)(?![a-z])`, 'i'),
  new RegExp(String.raw`[[(]\s*(${MONEY}|%|°[CF])\s*[\])]`, 'i'),
  /(?<![a-z/]|per[ _])([kMG]Wh?)(?![a-z])/i,
];

/** The unit that a header names, as in "Price [EUR/MWh]" or "load_MW". */
export function unitIn(name: string): string | null {
  const match = UNIT_FORMS.map((form) => form.exec(name)).find(Boolean);
  if (!match) return null;
  const unit = match.slice(1).join('/');
  // "price_mwh" says what is paid for, and not in what.
  return saysPrice(name) && /^[kMG]Wh?$/i.test(unit) ? null : unit;
}
