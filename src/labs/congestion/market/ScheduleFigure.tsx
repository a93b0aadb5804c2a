import { sum } from 'd3-array';
import { useMemo, type ReactElement } from 'react';
import { networkWith, wholeUnits } from '../../../engine/congestion/market';
import type { Schedule } from '../../../engine/congestion/schedule';
import { networkOf, participantsOf, type MarketSetting } from '../../../engine/congestion/setting';
import type { FigureProps } from '../../../ui/figure/figure-props';
import { NetworkFigure } from '../../shared/network/NetworkFigure';

type Props = Pick<FigureProps, 'title' | 'caption' | 'height' | 'wide'> & {
  setting: MarketSetting;
  schedule?: Schedule | null;
};

/** The network with its participants and, if there is a schedule, their MW and the flows. */
export function ScheduleFigure({ setting, schedule, ...figure }: Props): ReactElement {
  const { network, participants, contracts, terms, limitCapMw } = setting;
  const units = useMemo(
    () => wholeUnits(participantsOf({ network, participants, contracts, terms })),
    [network, participants, contracts, terms],
  );
  const drawn = useMemo(
    () => networkWith(networkOf({ network, participants, contracts, limitCapMw }), units),
    [network, participants, contracts, limitCapMw, units],
  );
  const amounts = useMemo(() => {
    if (!schedule) return {};
    const mwOf = (wanted: 'seller' | 'buyer'): number[] =>
      units.filter(({ role }) => role === wanted).map(({ parts }) => sum(parts, (at) => schedule.mw[at]));
    return { flowMw: schedule.flowMw, generatorMw: mwOf('seller'), demandMw: mwOf('buyer') };
  }, [schedule, units]);
  return <NetworkFigure {...figure} {...amounts} network={drawn} />;
}
