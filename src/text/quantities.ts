import { formatNumber } from '../formats/numbers';
import { inCurrency } from './currency';

export function inMw(mw: number, unit: 'MW' | 'Mvar' = 'MW'): string {
  const size = Math.abs(mw);
  return `${formatNumber(mw, size < 0.1 ? 4 : size < 10 ? 2 : 1)} ${unit}`;
}

export function inPrice(price: number): string {
  return `${formatNumber(price)} ${inCurrency('$/MWh')}`;
}

export function inMoney(amount: number, unit: '$' | '$/h' | 'k$' = '$/h'): string {
  return `${formatNumber(amount, Math.abs(amount) < 1000 ? 2 : 0)} ${inCurrency(unit)}`;
}

export function inPercent(fraction: number, decimals: number = 2): string {
  return `${formatNumber(100 * fraction, decimals)}%`;
}
