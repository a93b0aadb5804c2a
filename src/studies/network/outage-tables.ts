import type { Network } from '../../engine/grid/network';
import type { Table } from '../../formats/table';
import { t } from '../../text/t';
import { circuitNames, cutOffName, type RankedOutages } from './outage-sentences';

/** Without the solver's noise. */
const shown = (value: number): number => Math.round(1e4 * value) / 1e4 + 0;

export function outagesTable(network: Network, { before, outages }: RankedOutages): Table {
  const names = circuitNames(network);
  const isLimited = outages.some(({ fullest }) => fullest);
  return {
    title: t('Every outage, the worst first'),
    columns: [
      t('Line that trips'),
      t('Its flow (MW)'),
      ...(isLimited
        ? [
            t('Fullest line after'),
            t('Flow (MW)'),
            t('Limit (MW)'),
            t('Loading (%)'),
            t('Lines overloaded'),
            t('Excess (MW)'),
          ]
        : [t('Line that takes on most'), t('Rise (MW)')]),
    ],
    rows: outages.map(({ branch, fullest, mostRaised, overloadCount, excessMw }) => [
      names[branch],
      shown(Math.abs(before.flowMw[branch])),
      ...(isLimited
        ? [
            fullest && names[fullest.branch],
            fullest && shown(Math.abs(fullest.flowMw)),
            fullest && fullest.limitMw,
            fullest && shown(100 * fullest.loading),
            overloadCount,
            shown(excessMw),
          ]
        : [mostRaised && names[mostRaised.branch], shown(mostRaised?.byMw ?? 0)]),
    ]),
  };
}

export function splitsTable(network: Network, { splits }: RankedOutages): Table {
  const names = circuitNames(network);
  return {
    title: t('Outages that split the grid'),
    columns: [t('Line that trips'), t('Cut off'), t('Its net import (MW)')],
    rows: splits.map((split) => [names[split.branch], cutOffName(split), shown(split.importMw)]),
  };
}
