import type { LineEnds } from '../../engine/grid/names';
import type { PriceSpread, SpreadCause } from '../../engine/market/price-spread';
import type { UnheldLimits } from '../../engine/market/unheld-limits';
import { formatNumber } from '../../formats/numbers';
import { busesNamed, linesNamed, linksNamed } from '../../text/grid-words';
import { capitalised, formatList, sentences, shortList } from '../../text/lists';
import { inMw, inPrice } from '../../text/quantities';
import { t } from '../../text/t';

const LINES_NAMED = 3;
/** The gap is itemised once a lesser cause comes to this share of it. */
const WORTH_NAMING = 0.1;

function linesOrCount(lines: LineEnds[]): { lines: string; count: number } {
  const count = lines.length;
  return { count, lines: count > LINES_NAMED ? t('{count} lines', { count }) : linesNamed(lines) };
}

function mainCause(spread: PriceSpread, cause: SpreadCause, lossesMw: number): string {
  const { cheapest, dearest, fullLines, costlyLines, islandCount } = spread;
  const range = t('from {lowest} at bus {cheapest} to {highest} at bus {dearest}', {
    lowest: inPrice(cheapest.price),
    cheapest: cheapest.bus,
    highest: inPrice(dearest.price),
    dearest: dearest.bus,
  });
  const [count, held] = [fullLines.length, linesOrCount(spread.angleLimitedLines)];
  switch (cause) {
    case 'fullLines': {
      const named = linesOrCount(costlyLines.length > LINES_NAMED ? fullLines : costlyLines);
      return t('{lines} {count, plural, one {is} other {are}} full, so prices split: {range}.', {
        lines: named.lines,
        count: named.count,
        range,
      });
    }
    case 'angleLimits':
      return t(
        '{lines} {count, plural, one {is at its angle limit} other {are at their angle limits}}, so prices split: {range}.',
        { lines: held.lines, count: held.count, range },
      );
    case 'islands':
      return t('The network is in {islandCount} islands, each with its own market: prices run {range}.', {
        islandCount,
        range,
      });
    case 'fullLinks':
      return t(
        '{links} {count, plural, one {is at its limit} other {are at their limits}}, so prices split: {range}.',
        {
          links: linksNamed(spread.costlyLinks),
          count: spread.costlyLinks.length,
          range,
        },
      );
    case 'linkLosses':
      return t('The losses and costs of DC links spread the prices {range}.', { range });
    case 'losses':
      return t(
        '{count, plural, =0 {No line is full, but {losses} of losses spread the prices {range}} other {Losses of {losses} do most to spread the prices {range}}}.',
        { count, losses: inMw(lossesMw), range },
      );
    case 'voltageLimits':
      return t(
        '{count, plural, =0 {No line is full, but voltage and reactive power limits spread} other {Voltage and reactive power limits do most to spread}} the prices {range}.',
        { count, range },
      );
  }
}

function itemised({ causes, cheapest, dearest }: PriceSpread): string | null {
  const gap = dearest.price - cheapest.price;
  if (!causes.slice(1).some(({ amount }) => Math.abs(amount) >= WORTH_NAMING * gap)) return null;
  const parts = causes.map(({ cause, amount }) =>
    t(
      '{amount} from {cause, select, fullLines {full lines} angleLimits {angle limits} losses {losses} voltageLimits {voltage and reactive limits} fullLinks {the limits of DC links} linkLosses {the losses and costs of DC links} other {separate islands}}',
      { amount: formatNumber(amount), cause },
    ),
  );
  return t('That gap of {gap} is {parts}.', { gap: inPrice(gap), parts: formatList(parts) });
}

/** Names what does most to the gap between the cheapest bus and the dearest. */
export function spreadSentence(spread: PriceSpread, lossesMw: number): string {
  const [main] = spread.causes;
  if (main) return sentences(capitalised(mainCause(spread, main.cause, lossesMw)), itemised(spread));
  const { lines, count } = linesOrCount(spread.fullLines);
  return capitalised(
    t(
      '{count, plural, =0 {No line is full, so} one {{lines} is full, but no cheaper power is held back:} other {{lines} are full, but no cheaper power is held back:}} every bus pays {price}.',
      { lines, count, price: inPrice(spread.cheapest.price) },
    ),
  );
}

/** What a linearised dispatch does that the AC model would not allow. */
export function unheldWarnings(unheld: UnheldLimits | null): string[] {
  const { voltages, reactive } = unheld ?? {};
  return [
    voltages &&
      t(
        'The linearised model does not hold voltage limits, and passes them at {buses}: bus {bus} is at {voltage} pu against a limit of {limit}.',
        {
          buses: busesNamed(voltages.names),
          bus: voltages.worst.name,
          voltage: formatNumber(voltages.worst.value, 3),
          limit: formatNumber(voltages.worst.limit, 3),
        },
      ),
    reactive &&
      t(
        'The linearised model does not hold reactive limits, and passes those of {names}: {name} gives {mvar} against a limit of {limit}.',
        {
          names: shortList(reactive.names),
          name: reactive.worst.name,
          mvar: inMw(reactive.worst.value, 'Mvar'),
          limit: inMw(reactive.worst.limit, 'Mvar'),
        },
      ),
  ].filter((warning) => typeof warning === 'string');
}
