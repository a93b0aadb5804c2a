import { sum } from 'd3-array';
import { SHED_MARK, type Shedding, type SheddingCause } from '../../engine/market/shedding';
import { isContainer } from '../../formats/dotted-path';
import { busesNamed, linesNamed } from '../../text/grid-words';
import { formatList, sentences } from '../../text/lists';
import { inMw, inPrice } from '../../text/quantities';
import { t } from '../../text/t';
import type { OpfResult, SolvedOpf } from './opf-result';
import { opfSentence } from './sentences';

/** A copy in which every name that is a mark, at any depth, is worded. */
function worded<Node>(node: Node, word: (bus: string) => string): Node {
  if (typeof node === 'string' && node.startsWith(SHED_MARK))
    return word(node.slice(SHED_MARK.length)) as Node;
  if (Array.isArray(node)) return node.map((item) => worded(item, word)) as Node;
  if (!isContainer(node)) return node;
  return Object.fromEntries(Object.entries(node).map(([key, item]) => [key, worded(item, word)])) as Node;
}

/** Gives a name to each fixed load that takes part as a bid. */
export function withShedLoadsNamed(result: OpfResult): OpfResult {
  if (result.status !== 'optimal' || !result.shedding) return result;
  const { prices, settlement } = result;
  return {
    ...result,
    prices: worded(prices, (bus) => t('the load at bus {bus}', { bus })),
    settlement: {
      ...worded(settlement, (bus) => t('shed load at bus {bus}', { bus })),
      // These are always named with their buses.
      marginal: worded(settlement.marginal, () => t('shed load')),
    },
  };
}

function networkSentence(
  { spread }: SolvedOpf,
  { hindered }: Shedding,
  shed: { mw: string; buses: string },
): string {
  const ids = new Set(hindered);
  const [full, angled] = [spread?.costlyLines, spread?.angleLimitedLines].map((lines = []) =>
    lines.filter(({ from }) => ids.has(from)),
  );
  const limits = [
    full.length > 0 && t('{lines} at the limit', { lines: linesNamed(full) }),
    angled.length > 0 &&
      t('{lines} at {count, plural, one {its angle limit} other {their angle limits}}', {
        lines: linesNamed(angled),
        count: angled.length,
      }),
  ].filter((limit) => limit !== false);
  const { mw, buses } = shed;
  return limits.length > 0
    ? t('Generators have power to spare, but with {limits}, {mw} of load is shed at {buses}.', {
        limits: formatList(limits),
        mw,
        buses,
      })
    : t(
        'Generators have power to spare, but the network cannot deliver it, so {mw} of load is shed at {buses}.',
        { mw, buses },
      );
}

function causeSentence(result: SolvedOpf, shedding: Shedding, cause: SheddingCause): string {
  const some = shedding.buses.filter((bus) => bus.cause === cause);
  const [mw, buses] = [inMw(sum(some, (bus) => bus.mw)), busesNamed(some.map(({ id }) => id))];
  switch (cause) {
    case 'cut-off':
      return t('No generator reaches {buses}, so {mw} of load is shed there.', { mw, buses });
    case 'capacity':
      return t('Every generator within reach is at its capacity, so {mw} of load is shed at {buses}.', {
        mw,
        buses,
      });
    case 'offers':
      return t(
        'The output that is left costs more than lost load does, so {mw} of load is shed at {buses}.',
        { mw, buses },
      );
    case 'network':
      return networkSentence(result, shedding, { mw, buses });
  }
}

function pricesSentence({ spread }: SolvedOpf, { price }: Shedding): string | null {
  if (!spread) return null;
  const [lowest, highest, value] = [spread.cheapest.price, spread.dearest.price, price].map(inPrice);
  if (lowest !== highest)
    return t(
      'Lost load costs {value}, and prices run from {lowest} at bus {cheapest} to {highest} at bus {dearest}.',
      {
        value,
        lowest,
        highest,
        cheapest: spread.cheapest.bus,
        dearest: spread.dearest.bus,
      },
    );
  return highest === value
    ? t('The price is then the value of lost load, {value}.', { value })
    : t('Lost load costs {value}, and every bus with a supply pays {highest}.', { value, highest });
}

/** How much is shed, where and why, and what that does to the prices; or, where nothing is, `opfSentence`. */
export function dispatchSentence(result: OpfResult): string {
  if (result.status !== 'optimal' || !result.shedding) return opfSentence(result);
  const { shedding } = result;
  const causes = new Set(shedding.buses.map(({ cause }) => cause));
  return sentences(
    ...[...causes].map((cause) => causeSentence(result, shedding, cause)),
    pricesSentence(result, shedding),
    result.ac &&
      shedding.buses.some(({ cause }) => cause !== 'cut-off') &&
      inPrice(result.spread?.dearest.price ?? 0) !== inPrice(shedding.price) &&
      t('Shedding also saves reactive power, so it starts below that value.'),
  );
}
