import type { CournotMarket } from '../../engine/dynamics/market';
import { valueAt } from '../../formats/dotted-path';
import { subscript } from '../../studies/chaos/parameters';

/** Enough digits for a deep zoom, and none of the binary noise. */
export const exact = (value: number): string => String(Number(value.toPrecision(12)));

/** The parameters behind a picture, but for those that it sweeps. */
export function captionOf(market: CournotMarket, ...swept: string[]): string {
  const { firms, network, lineLimit, feedback, holdOutputs, startRule } = market;
  const stated = (symbol: string, path: string, unit: string = ''): string[] =>
    swept.includes(path) ? [] : [`${symbol} = ${exact(valueAt(market, path) as number)}${unit}`];
  const perFirm = (symbol: string, field: string): string[] =>
    firms.flatMap((_, firm) => stated(symbol + subscript(firm + 1), `firms.${firm}.${field}`));
  const numbers = [
    ...(network ? [] : [...stated('a', 'demandIntercept'), ...stated('b', 'demandSlope')]),
    ...perFirm('c', 'cost'),
    ...perFirm('α', 'speed'),
    ...(network || lineLimit === null ? [] : stated('k', 'lineLimit', ' MW')),
    ...(feedback === 0 ? [] : stated('K', 'feedback')),
    ...(holdOutputs ? [...stated('least output', 'minOutput'), ...stated('most output', 'maxOutput')] : []),
  ];
  const start = {
    'near-nash': 'Orbits start 1% below the Nash point.',
    chosen: perFirm('q', 'start').length > 0 ? `Orbits start from ${perFirm('q', 'start').join(', ')}.` : '',
    continue: 'Each orbit of a sweep starts where the last ended.',
  }[startRule];
  const place = network
    ? ` at buses ${firms.map(({ bus }) => bus).join(', ')} of ${network.name || 'a network'}`
    : '';
  return `Cournot firms${place}: ${numbers.join(', ')}. ${start}`.trim();
}
