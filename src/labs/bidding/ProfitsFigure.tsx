import { useMemo, type ReactElement } from 'react';
import type { Round } from '../../engine/bidding/game';
import type { MarketName } from '../../studies/bidding/inputs';
import type { Named } from './line-styles';
import { RoundsFigure } from './RoundsFigure';

interface Props {
  market: MarketName;
  bidders: Named[];
  rounds: Round[];
  round: number;
  caption: string;
  wide?: boolean;
}

const itself = (totals: number[]): number[] => totals;

export function ProfitsFigure({ rounds, ...figure }: Props): ReactElement {
  const totals = useMemo(() => {
    let soFar: number[] = [];
    return rounds.map(({ profits }) => (soFar = profits.map((profit, at) => profit + (soFar[at] ?? 0))));
  }, [rounds]);
  return (
    <RoundsFigure
      title="Profits so far"
      yLabel="Profit ($)"
      rounds={totals}
      valuesOf={itself}
      include={[0]}
      {...figure}
    />
  );
}
