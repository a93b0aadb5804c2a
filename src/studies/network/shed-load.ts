import { sum } from 'd3-array';
import { SHED_MARK, type Shedding } from '../../engine/market/shedding';
import { isContainer } from '../../formats/dotted-path';
import { busesNamed, linesNamed } from '../../text/grid-words';
import { sentences } from '../../text/lists';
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

function shedAt({ buses }: Shedding, cutOff: boolean): { mw: string; buses: string } | null {
  const some = buses.filter(({ isCutOff }) => isCutOff === cutOff);
  return some.length === 0
    ? null
    : { mw: inMw(sum(some, ({ mw }) => mw)), buses: busesNamed(some.map(({ id }) => id)) };
}

function causeSentence({ spread }: SolvedOpf, shedding: Shedding): string | null {
  const shed = shedAt(shedding, false);
  if (!shed) return null;
  const { mw, buses } = shed;
  if (shedding.cause === 'capacity')
    return t('Every generator within reach is at its capacity, so {mw} of load is shed at {buses}.', {
      mw,
      buses,
    });
  if (shedding.cause === 'offers')
    return t('The output that is left costs more than lost load does, so {mw} of load is shed at {buses}.', {
      mw,
      buses,
    });
  const held = spread ? [...spread.costlyLines, ...spread.angleLimitedLines] : [];
  return held.length > 0
    ? t('Generators have power to spare, but with {lines} at the limit, {mw} of load is shed at {buses}.', {
        lines: linesNamed(held),
        mw,
        buses,
      })
    : t(
        'Generators have power to spare, but the network cannot deliver it, so {mw} of load is shed at {buses}.',
        { mw, buses },
      );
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
  const cutOff = shedAt(shedding, true);
  return sentences(
    cutOff &&
      t('No generator reaches {buses}, so {mw} of load is shed there.', {
        mw: cutOff.mw,
        buses: cutOff.buses,
      }),
    causeSentence(result, shedding),
    pricesSentence(result, shedding),
    result.ac &&
      shedding.cause &&
      inPrice(result.spread?.dearest.price ?? 0) !== inPrice(shedding.price) &&
      t('Shedding also saves reactive power, so it starts below that value.'),
  );
}
