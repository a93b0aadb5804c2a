import { ownMapOf } from '../../engine/dynamics/equations/own-map';
import type { OwnMap } from '../../engine/dynamics/equations/read-map';
import { LINE_END } from '../../engine/dynamics/equations/statements';
import type { CournotMarket, Firm } from '../../engine/dynamics/market';
import { valueAt } from '../../formats/dotted-path';
import { formatExact } from '../../formats/numbers';
import { parametersOf, subscript } from '../../studies/chaos/parameters';
import { gridName } from '../../text/grid-name';
import { inARow, sentences } from '../../text/lists';
import { t } from '../../text/t';
import type { Followed } from './use-orbit';

/** Longer equations are left to the scenario that an exported picture carries. */
const LONGEST_QUOTED = 200;

/** The lines that say what the map does, without comments, parameters or starts. */
function formulasOf(text: string, { parameters, variables }: OwnMap): string {
  const settings = [...parameters, ...variables].map(({ written }) => written.line);
  const lines = text
    .split(LINE_END)
    .map((line, at) => (settings.includes(at + 1) ? '' : line.replace(/#.*/s, '').trim()));
  const formulas = lines.filter(Boolean).join(', ');
  return formulas.length <= LONGEST_QUOTED ? formulas : '';
}

function mapCaption(market: CournotMarket, map: OwnMap, swept: string[]): string {
  const values = parametersOf(market).flatMap(({ path, symbol }) =>
    swept.includes(path) ? [] : `${symbol} = ${formatExact(valueAt(market, path) as number)}`,
  );
  const facts = [formulasOf(market.equations ?? '', map), inARow(values)].filter(Boolean).join('; ');
  return sentences(
    t('{title}: {facts}.', { title: map.title.replace(/\.$/, '') || t('Your equations'), facts }),
    market.startRule === 'continue' && t('Each orbit of a sweep starts where the last ended.'),
  );
}

/** The parameters behind a picture, but for those that it sweeps. */
export function captionOf(market: CournotMarket, ...swept: string[]): string {
  const map = ownMapOf(market);
  if (map) return mapCaption(market, map, swept);
  const { firms, network, lineLimit, feedback, holdOutputs, startRule, demandCurve, commonWeight } = market;
  const stated = (symbol: string, path: string, unit: string = ''): string[] =>
    swept.includes(path) ? [] : [`${symbol} = ${formatExact(valueAt(market, path) as number)}${unit}`];
  const perFirm = (symbol: string, field: string, has: (firm: Firm) => boolean = () => true): string[] =>
    firms.flatMap((firm, at) =>
      has(firm) ? stated(symbol + subscript(at + 1), `firms.${at}.${field}`) : [],
    );
  const replies = ({ rule }: Firm): boolean => rule === 'best-reply';
  const linear = network ? [] : [...stated('a', 'demandIntercept'), ...stated('b', 'demandSlope')];
  const parameters = inARow([
    ...(demandCurve === 'linear' ? linear : ['P = A/Σq', ...stated('A', 'spending')]),
    ...perFirm('c', 'cost'),
    ...perFirm('e', 'costCurvature', ({ costCurvature }) => costCurvature > 0),
    ...perFirm('α', 'speed', (firm) => !replies(firm)),
    ...perFirm('w', 'weight', replies),
    ...(firms.some(replies) && commonWeight !== 1 ? stated('w', 'commonWeight') : []),
    ...(network || lineLimit === null ? [] : stated('k', 'lineLimit', ' MW')),
    ...(feedback === 0 ? [] : stated('K', 'feedback')),
    ...(holdOutputs
      ? [...stated(t('least output'), 'minOutput'), ...stated(t('most output'), 'maxOutput')]
      : []),
  ]);
  const hasLines = network !== null || lineLimit !== null;
  const starts = startRule === 'chosen' && inARow(perFirm('q', 'start'));
  return sentences(
    network
      ? t('Cournot firms at buses {buses} of {grid}: {parameters}.', {
          buses: firms.map(({ bus }) => bus).join(', '),
          grid: network.name ? gridName(network) : t('a network'),
          parameters,
        })
      : t('Cournot firms: {parameters}.', { parameters }),
    firms.some(replies) && t('A firm with a weight w moves towards its best reply.'),
    startRule === 'near-nash' &&
      (hasLines
        ? t('Orbits start 1% below the Nash point, or with none below the unlimited one.')
        : t('Orbits start 1% below the Nash point.')),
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
