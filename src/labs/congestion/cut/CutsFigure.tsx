import type { ReactElement } from 'react';
import type { Curtailment } from '../../../engine/congestion/curtailment';
import type { CurtailmentInput } from '../../../studies/congestion/inputs';
import { t } from '../../../text/t';
import { BarFigure } from '../../../ui/figure/BarFigure';
import { cutCaption, tradeLabel } from './caption';

/** Beside a trade that is this many times the next, the others' cuts would not show in MW. */
const DWARFING = 10;

export function CutsFigure({
  trades,
  input,
}: Pick<Curtailment, 'trades'> & { input: CurtailmentInput }): ReactElement {
  const [largest, next] = trades.map(({ mw }) => mw).sort((a, b) => b - a);
  const inShares = next > 0 && largest > DWARFING * next;
  const shown = (partMw: number, wholeMw: number): number =>
    inShares ? wholeMw && (100 * partMw) / wholeMw : partMw;
  return (
    <BarFigure
      stacked
      title={t('What each trade loses')}
      caption={cutCaption(input)}
      height="main"
      xLabel={t('Trade')}
      y={inShares ? { label: t('Share of the trade (%)'), domain: [0, 100] } : { label: t('Power (MW)') }}
      categories={trades.map(({ name }) => tradeLabel(name, input))}
      bars={[
        { label: t('Kept (below)'), colour: 0, values: trades.map(({ mw, cutMw }) => shown(mw - cutMw, mw)) },
        { label: t('Cut (on top)'), colour: 1, values: trades.map(({ mw, cutMw }) => shown(cutMw, mw)) },
      ]}
    />
  );
}
