import type { CournotMarket } from '../../engine/dynamics/market';
import { valueAt } from '../../formats/dotted-path';
import { formatExact } from '../../formats/numbers';
import { subscript } from '../../studies/chaos/parameters';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import type { Followed } from './use-orbit';

/** The parameters behind a picture, but for those that it sweeps. */
export function captionOf(market: CournotMarket, ...swept: string[]): string {
  const { firms, network, lineLimit, feedback, holdOutputs, startRule } = market;
  const stated = (symbol: string, path: string, unit: string = ''): string[] =>
    swept.includes(path) ? [] : [`${symbol} = ${formatExact(valueAt(market, path) as number)}${unit}`];
  const perFirm = (symbol: string, field: string): string[] =>
    firms.flatMap((_, firm) => stated(symbol + subscript(firm + 1), `firms.${firm}.${field}`));
  const parameters = [
    ...(network ? [] : [...stated('a', 'demandIntercept'), ...stated('b', 'demandSlope')]),
    ...perFirm('c', 'cost'),
    ...perFirm('α', 'speed'),
    ...(network || lineLimit === null ? [] : stated('k', 'lineLimit', ' MW')),
    ...(feedback === 0 ? [] : stated('K', 'feedback')),
    ...(holdOutputs
      ? [...stated(t('least output'), 'minOutput'), ...stated(t('most output'), 'maxOutput')]
      : []),
  ].join(', ');
  const starts = startRule === 'chosen' && perFirm('q', 'start').join(', ');
  return sentences(
    network
      ? t('Cournot firms at buses {buses} of {grid}: {parameters}.', {
          buses: firms.map(({ bus }) => bus).join(', '),
          grid: network.name || t('a network'),
          parameters,
        })
      : t('Cournot firms: {parameters}.', { parameters }),
    startRule === 'near-nash' && t('Orbits start 1% below the Nash point.'),
    startRule === 'continue' && t('Each orbit of a sweep starts where the last ended.'),
    starts && t('Orbits start from {starts}.', { starts }),
  );
}

export const roundCaption = (market: CournotMarket, round: number): string =>
  sentences(t('Round {round}.', { round }), captionOf(market));

/** Several figures ask for it in every frame of a drag. */
const captions = new WeakMap<Followed, string>();

export function orbitCaption(orbit: Followed | null): string {
  if (!orbit) return '';
  if (!captions.has(orbit)) captions.set(orbit, captionOf(orbit.input));
  return captions.get(orbit) as string;
}
