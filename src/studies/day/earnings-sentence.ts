import { greatestIndex, sum } from 'd3-array';
import { sentences, shortList } from '../../text/lists';
import { inMoney, inPrice } from '../../text/quantities';
import { t } from '../../text/t';
import type { Told } from './limit-phrases';
import { batteryLabel, unitLabel } from './names';
import { gapSentence } from './sentences';

/** Who earns most, what wind and solar are paid, and who needs making whole. */
export function earningsSentence({ day, network }: Told): string {
  const accounts = [...day.units, ...day.batteries];
  const nameOf = (at: number): string =>
    at < day.units.length ? unitLabel(network, at) : batteryLabel(network, at - day.units.length);
  const best = greatestIndex(accounts, ({ profit }) => profit) ?? -1;
  const captured = (['wind', 'solar'] as const).flatMap((weather) => {
    const units = day.units.filter((_, at) => network.generators[at].plant?.technology === weather);
    const energyMwh = sum(units, (unit) => unit.energyMwh);
    if (energyMwh < 1e-6) return [];
    const price = inPrice(sum(units, ({ revenue }) => revenue) / energyMwh);
    return t('{weather, select, wind {wind} other {solar}} captures {price}', { weather, price });
  });
  const losers = accounts.flatMap(({ makeWhole }, at) => (makeWhole > 0 ? nameOf(at) : []));
  return sentences(
    accounts[best]?.profit > 0
      ? t('{name} makes the largest profit, {profit}.', {
          name: nameOf(best),
          profit: inMoney(accounts[best].profit, '$'),
        })
      : t('Nobody makes a profit.'),
    day.meanPrice !== null &&
      captured.length > 0 &&
      t('Load pays {mean} on average; {captured}.', {
        mean: inPrice(day.meanPrice),
        captured: shortList(captured),
      }),
    losers.length > 0 &&
      t('Prices do not cover the costs of {names}, so make-whole payments add {amount}.', {
        names: shortList([...new Set(losers)]),
        amount: inMoney(day.makeWhole, '$'),
      }),
    gapSentence(day),
  );
}
