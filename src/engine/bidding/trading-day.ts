import type { BilateralSetup } from './bilateral';
import type { Rules } from './game';
import type { BalancingSetup } from './participants';

export type MarketName = 'bilateral' | 'balancing';

export interface BilateralDay extends Rules {
  bilateral: BilateralSetup;
}

export interface BalancingStage extends BalancingSetup {
  contractsFrom: 'table' | 'bilateral';
  /** The position of the branch that the line limit applies to. */
  watchedLine: number;
}

/** Both stages of trading, and the rules by which they are played. */
export interface TradingDay extends BilateralDay {
  balancing: BalancingStage;
}
