import { sum } from 'd3-array';
import type { Network } from '../../engine/grid/network';
import { sizedNetwork, type DayMarket } from '../../engine/market/day/market';
import type { DayOutcome, ImpossibleDay, ScheduledDay } from '../../engine/market/day/outcome';
import { busesNamed, linesNamed } from '../../text/grid-words';
import { sentences } from '../../text/lists';
import { inMw, inPercent } from '../../text/quantities';
import { t } from '../../text/t';
import { dearestSentence } from './dearest-sentence';
import { fullLinesPhrase } from './limit-phrases';

function impossibleCause({ cause, blamed, fullLines }: ImpossibleDay, network: Network): string {
  const energy = blamed.filter(({ product }) => product === 'energy');
  const lacking = energy.filter(({ mw }) => mw > 0);
  const faults = energy.length === 0 ? blamed : lacking.length > 0 ? lacking : energy;
  const mw = inMw(Math.abs(sum(faults, (fault) => fault.mw)));
  const unmet =
    energy.length === 0
      ? t(
          '{mw} of {product, select, reserve {reserve} regulation {regulation} other {reserve and regulation}} cannot be held',
          {
            mw,
            product: blamed.length > 1 ? 'both' : blamed[0].product,
          },
        )
      : lacking.length > 0
        ? t('{mw} of load cannot be served', { mw })
        : t('{mw} of supply has nowhere to go', { mw });
  const lines = fullLinesPhrase(network, fullLines);
  const buses = busesNamed(faults.map(({ bus }) => network.buses[bus].id));
  switch (cause) {
    case 'supply':
      return lacking.length > 0
        ? t('{unmet}, because the supply that can reach it is too small.', { unmet })
        : t('{unmet}, because more must be put in than the load takes.', { unmet });
    case 'lines':
    case 'outages':
      return t('{unmet} at {buses}, because {lines}.', {
        unmet,
        buses,
        lines: lines || t('the lines cannot carry it'),
      });
    case 'standby':
      return t('{unmet}, because the units cannot hold that much back.', { unmet });
    case 'ramps':
      return t('{unmet}, because the units cannot change their output fast enough.', { unmet });
    case 'commitment':
      return t('{unmet}, because of the units’ least outputs and least up and down times.', { unmet });
    case 'storage':
      return t('{unmet}, because the batteries cannot store it all.', { unmet });
  }
}

function impossibleSentence(day: ImpossibleDay, market: DayMarket, network: Network): string {
  const { shortages, cause } = day;
  if (shortages.length === 0)
    return t(
      'Hour 1 is impossible, as is every other: {cause, select, outages {after some outage, } other {}}phase shifts or angle limits force more through a line than it can carry, whatever the units do.',
      { cause },
    );
  const others = new Set(shortages.map(({ hour }) => hour)).size - 1;
  const lacksLoad = day.blamed.some(({ product, mw }) => product === 'energy' && mw > 0);
  return sentences(
    t('Hour {hour} is impossible: {cause}', { hour: day.hour, cause: impossibleCause(day, network) }),
    others > 0 &&
      t('{others, plural, one {One later hour fails} other {# later hours fail}} too.', { others }),
    lacksLoad &&
      (market.lostLoadPrice === null
        ? t('Give lost load a price to let it be shed.')
        : t('Only fixed load can be shed, and not a least consumption or a link’s least flow.')),
  );
}

export function gapSentence({ status, gap }: ScheduledDay): string {
  if (status === 'optimal' && (gap ?? 0) < 1e-6) return '';
  if (gap === null) return t('This is the best schedule found so far.');
  const values = { gap: inPercent(Math.ceil(gap * 1e4) / 1e4) };
  return status === 'optimal'
    ? t('No schedule is more than {gap} cheaper.', values)
    : t(
        'This is the best schedule found so far: the gap to the least possible cost is at most {gap}.',
        values,
      );
}

export function splittingSentence({ splittingOutages }: ScheduledDay, { branches }: Network): string {
  if (splittingOutages.length === 0) return '';
  return t('Security leaves out {lines}, whose loss would split the grid.', {
    lines: linesNamed(splittingOutages.map((branch) => branches[branch])),
  });
}

export function daySentence(day: DayOutcome, market: DayMarket): string {
  const network = sizedNetwork(market);
  if (day.status === 'infeasible') return impossibleSentence(day, market, network);
  const parts = [dearestSentence({ day, market, network }), gapSentence(day)];
  return sentences(...(day.status === 'feasible' ? parts.reverse() : parts));
}
