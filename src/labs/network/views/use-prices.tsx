import type { ReactElement } from 'react';
import type { Network } from '../../../engine/grid/network';
import { formatNumber } from '../../../formats/numbers';
import type { SolvedOpf } from '../../../studies/network/opf-result';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { Stats } from '../../../ui/layout/Stats';
import type { Workbench } from '../use-workbench';
import { IterationsFigure, iterationsTable } from './IterationsFigure';
import { LoadSweepFigure } from './LoadSweepFigure';
import { PricePartsFigure } from './PriceParts';
import type { Showing } from './showing';
import { costLabel, useDispatch } from './use-dispatch';

function Totals({ solved, network }: { solved: SolvedOpf; network: Network }): ReactElement {
  const { dispatch, loadMw, lossesMw, settlement, shedding } = solved;
  return (
    <div className="card wide">
      <Stats
        stats={[
          { label: costLabel(network), value: formatNumber(dispatch.objective, 2), unit: inCurrency('$/h') },
          { label: t('Load served'), value: formatNumber(loadMw), unit: 'MW' },
          ...(shedding ? [{ label: t('Shed load'), value: formatNumber(shedding.totalMw), unit: 'MW' }] : []),
          { label: t('Losses'), value: formatNumber(lossesMw, 3), unit: 'MW' },
          {
            label: t('Congestion rent'),
            value: formatNumber(settlement.congestionRent),
            unit: inCurrency('$/h'),
          },
          { label: t('Loss surplus'), value: formatNumber(settlement.lossSurplus), unit: inCurrency('$/h') },
        ]}
      />
    </div>
  );
}

export function usePrices(bench: Workbench): Showing {
  const { network, model, loadScale, lostLoadPrice } = bench.state;
  const { showing, result, solved, setting: caption } = useDispatch(bench);
  return {
    ...showing,
    beside: (
      <LoadSweepFigure
        {...{ network, model, loadScale, lostLoadPrice }}
        bus={bench.selected?.kind === 'bus' ? bench.selected.index : null}
        isBroken={result?.status === 'broken'}
      />
    ),
    moreFigures: (
      <>
        {solved && <Totals solved={solved} network={network} />}
        <PricePartsFigure {...{ network, solved, caption }} />
        {model !== 'dc' && <IterationsFigure solved={solved} caption={caption} />}
      </>
    ),
    details: [model !== 'dc' && iterationsTable(solved)],
  };
}
