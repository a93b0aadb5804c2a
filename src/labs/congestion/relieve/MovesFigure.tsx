import { sum } from 'd3-array';
import type { ReactElement } from 'react';
import { wholeUnits } from '../../../engine/congestion/market';
import type { Redispatch } from '../../../engine/congestion/redispatch';
import type { Schedule } from '../../../engine/congestion/schedule';
import { participantsOf } from '../../../engine/congestion/setting';
import type { RedispatchInput } from '../../../studies/congestion/inputs';
import { t } from '../../../text/t';
import { BarFigure } from '../../../ui/figure/BarFigure';
import { ruleCaption } from '../captions';

const MOST_BARS = 24;

interface Props {
  result: Redispatch;
  input: RedispatchInput;
}

/** Where there are many participants, those who are moved furthest. */
export function MovesFigure({ result: { before, after }, input }: Props): ReactElement {
  const participants = wholeUnits(participantsOf(input));
  const mwIn = ({ mw }: Schedule, at: number): number => sum(participants[at].parts, (part) => mw[part]);
  const moved = (at: number): number => Math.abs(mwIn(after ?? before, at) - mwIn(before, at));
  const shown = [...participants.keys()]
    .sort((a, b) => moved(b) - moved(a))
    .slice(0, MOST_BARS)
    .sort((a, b) => a - b);
  return (
    <BarFigure
      wide
      title={
        participants.length > MOST_BARS
          ? t('The {count} who are moved furthest', { count: MOST_BARS })
          : t('Who is moved')
      }
      caption={ruleCaption(input)}
      xLabel={t('Participant and its bus')}
      y={{ label: t('Power (MW)') }}
      categories={shown.map((at) => {
        const { role, bus } = participants[at];
        return t('{role, select, seller {Seller} other {Buyer}} {bus}', { role, bus });
      })}
      bars={[
        { label: t('Own choice'), colour: 'muted', values: shown.map((at) => mwIn(before, at)) },
        { label: t('After redispatch'), colour: 0, values: shown.map((at) => after && mwIn(after, at)) },
      ]}
    />
  );
}
