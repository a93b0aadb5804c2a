import { sum } from 'd3-array';
import { FastForward, RotateCcw, StepForward } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { roundsPlayed, type BidderName, type Strategy, type TradingRound } from '../../engine/bidding/game';
import type { MarketName } from '../../engine/bidding/trading-day';
import { formatNumber } from '../../formats/numbers';
import { MAX_PRICE } from '../../studies/bidding/inputs';
import { bidderLabel } from '../../studies/bidding/names';
import { sentences } from '../../text/lists';
import { inPrice } from '../../text/quantities';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { Select } from '../../ui/controls/Select';
import { Slider } from '../../ui/controls/Slider';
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
  return <Slider unit="$/MWh" min={min} max={max} step={step} limits={[-MAX_PRICE, MAX_PRICE]} {...slider} />;
}

/** Lets the student take any seat in a market. */
export function SeatPicker({ market }: { market: MarketName }): ReactElement {
  const seats = seatsIn(store.use(), market);
  return (
    <Select
      control="seat"
      label={t('You play as')}
      value={seats.findIndex(({ conduct }) => isStudent(conduct))}
      options={[
        { value: -1, label: t('Nobody') },
        ...seats.map((seat, value) => ({ value, label: bidderLabel(seat) })),
      ]}
      onChange={(chosen) =>
        changeConducts(market, (conducts) => {
          conducts.filter(isStudent).forEach((conduct) => assignStrategy(conduct, 'learner'));
          if (chosen >= 0) assignStrategy(conducts[chosen], 'student');
        })
      }
    />
  );
}

/** A price for each of the students' seats, and the buttons that play it. Nothing without a student. */
export function StudentControls({ market }: { market: MarketName }): ReactElement | null {
  const state = store.use();
  const [pending, setPending] = useState<Record<number, number>>({});
  const seats = seatsIn(state, market);
  const conducts = seats.map(({ conduct }) => conduct);
  if (!conducts.some(isStudent)) return null;
  const played = roundsPlayed(conducts, state.rounds);
  const nextPrice = (at: number): number => pending[at] ?? conducts[at].moves.at(-1) ?? conducts[at].price;

  function play(standing: number, added: number): void {
    changeConducts(market, (drafts) =>
      drafts.forEach((draft, at) => {
        if (!isStudent(draft)) return;
        const before = draft.moves.length > 0 ? draft.moves : [draft.price];
        draft.moves = [...before.slice(0, standing), ...Array(added).fill(nextPrice(at))].slice(
          0,
          state.rounds,
        );
      }),
    );
  }

  const over = played >= state.rounds;
  return (
    <>
      {seats.map(
        (seat, at) =>
          isStudent(seat.conduct) && (
            <PriceSlider
              key={at}
              market={market}
              label={t('Your price as {name}', { name: bidderLabel(seat) })}
              value={nextPrice(at)}
              onChange={(price) => setPending({ ...pending, [at]: price })}
            />
          ),
      )}
      <div className="row">
        <Button
          icon={StepForward}
          variant="primary"
          control="play"
          disabled={over}
          onClick={() => play(played, 1)}
        >
          {over ? t('Game over') : t('Play round {round}', { round: played + 1 })}
        </Button>
        <Button
          icon={FastForward}
          label={t('Play ten rounds at this price')}
          disabled={over}
          onClick={() => play(played, 10)}
        />
        <Button icon={RotateCcw} label={t('Start again from this price')} onClick={() => play(0, 1)} />
      </div>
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
      unit: '$',
      decimals: 0,
    },
  ];
}
