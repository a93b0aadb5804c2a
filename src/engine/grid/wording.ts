import type { Branch } from './network';

const MAX_NAMED = 5;
const formats = [0, 1, 2, 3, 4].map(
  (maximumFractionDigits) => new Intl.NumberFormat('en-GB', { maximumFractionDigits }),
);

function amount(value: number, decimals: number): string {
  return formats[decimals].format(value).replace(/^-0$/, '0').replace('-', '−');
}

export function inMw(mw: number): string {
  const size = Math.abs(mw);
  return `${amount(mw, size < 0.1 ? 4 : size < 10 ? 2 : 1)} MW`;
}

export function inPrice(price: number): string {
  return `${amount(price, 2)} $/MWh`;
}

export function inMoney(perHour: number): string {
  return `${amount(perHour, Math.abs(perHour) < 1000 ? 2 : 0)} $/h`;
}

/** "a, b and c", cut short where it would run on. */
export function listed(items: (string | number)[]): string {
  const named =
    items.length > MAX_NAMED
      ? [...items.slice(0, MAX_NAMED - 1), `${items.length - MAX_NAMED + 1} more`]
      : items;
  return named.length < 2 ? named.join('') : `${named.slice(0, -1).join(', ')} and ${named.at(-1)}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function busesNamed(ids: number[]): string {
  return `${ids.length === 1 ? 'bus' : 'buses'} ${listed(ids)}`;
}

export function linesNamed(branches: Branch[]): string {
  const names = [...new Set(branches.map(({ from, to }) => `${from}–${to}`))];
  return `${branches.length === 1 ? 'line' : 'lines'} ${listed(names)}`;
}
