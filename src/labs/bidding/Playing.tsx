import { sum } from 'd3-array';
import type { ReactElement } from 'react';
import type { BidderName, Strategy, TradingRound } from '../../engine/bidding/game';
import type { MarketName } from '../../engine/bidding/trading-day';
import { formatNumber } from '../../formats/numbers';
import { MAX_PRICE } from '../../studies/bidding/inputs';
import { bidderLabel } from '../../studies/bidding/names';
import { inCurrency } from '../../text/currency';
import { formatList, sentences } from '../../text/lists';
import { inPrice } from '../../text/quantities';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { Slider } from '../../ui/controls/Slider';
import { Hint } from '../../ui/layout/Hint';
import type { Measure } from '../shared/view';
import { assignStrategy, changeConducts, priceTrack, seatsIn } from './seats';
import { store } from './store';

const isStudent = ({ strategy }: { strategy: Strategy }): boolean => strategy === 'student';

interface PriceProps {
  market: MarketName;
  label: string;
  value: number;
  onChange(price: number): void;
}

export function PriceSlider({ market, ...slider }: PriceProps): ReactElement {
  const [min, max] = priceTrack(store.use(), market);
  const step = 10 ** Math.floor(Math.log10((max - min) / 100));
  return (
    <Slider
      control="fixed-price"
      unit={inCurrency('$/MWh')}
      min={min}
      max={max}
      step={step}
      limits={[-MAX_PRICE, MAX_PRICE]}
      {...slider}
    />
  );
}

/** Points to Practice. A saved experiment may hold a student's moves, which are still shown until a learner takes over. */
export function PlayYourself({ market }: { market: MarketName }): ReactElement {
  const played = seatsIn(store.use(), market).filter(({ conduct }) => isStudent(conduct));
  const handOver = (): void =>
    changeConducts(market, (conducts) =>
      conducts.filter(isStudent).forEach((conduct) => assignStrategy(conduct, 'learner')),
    );
  return (
    <>
      {played.length > 0 && (
        <>
          <Hint>
            {t('This experiment holds the prices that you named as {names}, and lasts as long as they do.', {
              names: formatList(played.map(bidderLabel)),
            })}
          </Hint>
          <Button control="hand-over" onClick={handOver}>
            {t('Let a learner take over')}
          </Button>
        </>
      )}
      <a className="editing-only" href="#/class/practice">
        {t('Practise against the learners')}
      </a>
    </>
  );
}

interface Game {
  rounds: TradingRound[];
  standInProfits: number[] | null;
}

const totalProfit = ({ rounds }: Game, at: number): number => sum(rounds, ({ profits }) => profits[at]);

/** How the student did in a round and over the game. */
export function describePlay(seat: BidderName, at: number, game: Game, round: number): string {
  const { prices, volumesMwh, profits } = game.rounds[round - 1];
  const move = { round, name: seat.name, side: seat.side, price: inPrice(prices[at]) };
  const outcome =
    volumesMwh[at] > 0
      ? t(
          'Round {round}: as {name} you {side, select, sell {asked {price}, sold} other {bid {price}, bought}} {volume} MWh and {lost, select, true {lost} other {earned}} {amount} $.',
          {
            ...move,
            volume: formatNumber(volumesMwh[at], 1),
            lost: profits[at] < 0,
            amount: formatNumber(Math.abs(profits[at]), 0),
          },
        )
      : t(
          'Round {round}: as {name} you {side, select, sell {asked {price}, and sold nothing} other {bid {price}, and bought nothing}}.',
          move,
        );
  return sentences(
    outcome,
    t('Your total is {total} $; a learner in your place would have {standIn} $.', {
      total: formatNumber(totalProfit(game, at), 0),
      standIn: formatNumber(game.standInProfits?.[at], 0),
    }),
  );
}

/** Nothing without a student. Games differ in length, so it is by the round. */
export function studentMeasures(game: Game & { bidders: { strategy: Strategy }[] }): Measure[] {
  const at = game.bidders.findIndex(isStudent);
  if (at < 0) return [];
  return [
    {
      id: 'student',
      label: t('Your profit a round'),
      value: totalProfit(game, at) / game.rounds.length,
      unit: inCurrency('$'),
      decimals: 0,
    },
  ];
}
