import { formatNumber } from '../../formats/numbers';
import { lineName } from '../grid-words';
import { t } from '../t';
import type { Wordings } from '../wordings';

export const planningReasons = {
  'corridor-end-missing': ({ bus, ...ends }) =>
    t('Corridor {corridor} ends at bus {bus}, which does not exist or is out of service.', {
      corridor: lineName(ends),
      bus,
    }),
  'corridor-loops': (ends) =>
    t('Corridor {corridor} starts and ends at the same bus.', { corridor: lineName(ends) }),
  'corridor-repeated': (ends) =>
    t('Corridor {corridor} is among the candidates twice.', { corridor: lineName(ends) }),
  'levels-outlast-year': ({ hours }) =>
    t('The load levels last {hours} hours in all, which is more than a year.', {
      hours: formatNumber(hours),
    }),
  'too-large-to-plan': ({ mostBuses }) =>
    t('Planning takes networks of up to {most} buses.', { most: formatNumber(mostBuses) }),
  'no-load-to-plan-for': () => t('There is no load to plan for. Give a bus a load, or add a flexible load.'),
  'one-bus-to-plan': () => t('A line needs two buses, and only one is in service. Add another.'),
  'plan-search-too-long': () =>
    t(
      'That search is too long for a network of this size. Use a smaller population, fewer generations or fewer load levels.',
    ),
  'plan-welfare-unbounded': () => t('Welfare has no ceiling, because a generator has no maximum.'),
  'plan-has-no-dispatch': () =>
    t(
      'No dispatch exists, even with all load shed. Look at the fixed phase shifts and the angle limits of the lines.',
    ),
  'plan-dispatch-not-converged': () =>
    t('The dispatch of this plan did not converge. Look for extreme reactances, limits or prices.'),
} satisfies Partial<Wordings>;
