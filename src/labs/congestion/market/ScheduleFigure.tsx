import { useMemo, type ReactElement } from 'react';
import { networkWith, participantsOf, type MarketSetting } from '../../../engine/congestion/market';
import type { Schedule } from '../../../engine/congestion/schedule';
import type { FigureProps } from '../../../ui/figure/figure-props';
import { NetworkFigure } from '../../shared/network/NetworkFigure';

type Props = Pick<FigureProps, 'title' | 'caption' | 'height' | 'wide'> & {
  setting: MarketSetting;
  schedule?: Schedule | null;
};

/** The network with its participants and, if there is a schedule, their MW and the flows. */
export function ScheduleFigure({ setting, schedule, ...figure }: Props): ReactElement {
  const { network, participants } = setting;
  const parties = useMemo(() => participantsOf({ network, participants }), [network, participants]);
  const drawn = useMemo(() => networkWith(network, parties), [network, parties]);
  const amounts = useMemo(() => {
    if (!schedule) return {};
    const { mw, flowMw } = schedule;
    return {
      flowMw,
      generatorMw: mw.filter((_, at) => parties[at].role === 'seller'),
      demandMw: mw.filter((_, at) => parties[at].role === 'buyer'),
    };
  }, [schedule, parties]);
  return <NetworkFigure {...figure} {...amounts} network={drawn} />;
}
