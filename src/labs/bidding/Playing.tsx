import { sum } from 'd3-array';
import { FastForward, RotateCcw, StepForward } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { roundsPlayed, type Conduct, type Round } from '../../engine/bidding/game';
import { formatNumber } from '../../formats/numbers';
import { MAX_PRICE, type MarketName } from '../../studies/bidding/inputs';
import { Button } from '../../ui/controls/Button';
import { Select } from '../../ui/controls/Select';
import { Slider } from '../../ui/controls/Slider';
import { assignStrategy, changeConducts, priceTrack, seatsIn, type Seat } from './seats';
import { store } from './store';

const isStudent = ({ strategy }: Conduct): boolean => strategy === 'student';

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
      label="You play as"
      value={seats.findIndex(({ conduct }) => isStudent(conduct))}
      options={[{ value: -1, label: 'Nobody' }, ...seats.map(({ name }, value) => ({ value, label: name }))]}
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

  function play(kept: number, added: number): void {
    changeConducts(market, (drafts) =>
      drafts.forEach((draft, at) => {
        if (!isStudent(draft)) return;
        const before = draft.moves.length > 0 ? draft.moves : [draft.price];
        draft.moves = [...before.slice(0, kept), ...Array(added).fill(nextPrice(at))].slice(0, state.rounds);
      }),
    );
  }

  const over = played >= state.rounds;
  return (
    <>
      {seats.map(
        ({ name, conduct }, at) =>
          isStudent(conduct) && (
            <PriceSlider
              key={at}
              market={market}
              label={`Your price as ${name}`}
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
          {over ? 'Game over' : `Play round ${played + 1}`}
        </Button>
        <Button
          icon={FastForward}
          label="Play ten rounds at this price"
          disabled={over}
          onClick={() => play(played, 10)}
        />
        <Button icon={RotateCcw} label="Start again from this price" onClick={() => play(0, 1)} />
      </div>
    </>
  );
}

interface Game {
  rounds: Round[];
  standInProfits: number[] | null;
}

/** How the student did in a round and over the game. */
export function describePlay(
  seat: Pick<Seat, 'name' | 'side'>,
  at: number,
  game: Game,
  round: number,
): string {
  const { prices, volumesMwh, profits } = game.rounds[round - 1];
  const dollars = (amount: number | undefined): string => `${formatNumber(amount, 0)} $`;
  const [priced, traded] = seat.side === 'sell' ? ['asked', 'sold'] : ['bid', 'bought'];
  const outcome =
    volumesMwh[at] > 0
      ? `${traded} ${formatNumber(volumesMwh[at], 1)} MWh and ${profits[at] < 0 ? 'lost' : 'earned'} ${dollars(Math.abs(profits[at]))}`
      : `and ${traded} nothing`;
  const total = sum(game.rounds, (one) => one.profits[at]);
  return `Round ${round}: as ${seat.name} you ${priced} ${formatNumber(prices[at])} $/MWh, ${outcome}. Your total is ${dollars(total)}; a learner in your place would have ${dollars(game.standInProfits?.[at])}.`;
}
