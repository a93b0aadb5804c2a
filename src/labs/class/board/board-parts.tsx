import { mean } from 'd3-array';
import type { ReactElement } from 'react';
import type { TeacherView } from '../../../engine/class/teacher-view';
import { formatExact } from '../../../formats/numbers';
import { PRICING_NAMES } from '../../../studies/class/names';
import { debriefSentence, roundSentence } from '../../../studies/class/sentences';
import { debriefTables, scoresTable } from '../../../studies/class/tables';
import { inCurrency } from '../../../text/currency';
import { sentences } from '../../../text/lists';
import { inPrice } from '../../../text/quantities';
import { t } from '../../../text/t';
import { Pair } from '../../../ui/layout/Pair';
import { foldedTable } from '../../shared/ResultTable';
import type { ViewParts } from '../../shared/view';
import { EQUATIONS } from '../equations';
import { briefingSentence } from '../seat/sentences';
import { DemandFigure, GroupFigure, PathsFigure } from './CournotFigures';
import { GridFigure } from './GridFigure';
import { PoolDebriefFigures } from './PoolDebrief';
import { Scores } from './Scores';
import { SpeedsFigure } from './SpeedsFigure';
import { StackFigure } from './StackFigure';

function captionOf({ setup, shown }: TeacherView, ofRound: boolean): string {
  const terms = setup.kind === 'pool' && (shown?.terms ?? setup.terms);
  return sentences(
    setup.kind === 'cournot'
      ? t('Cournot game: {firms} firms, P = {intercept} − {slope}·Q, cost {cost}.', {
          firms: setup.groupSize,
          intercept: formatExact(setup.intercept),
          slope: formatExact(setup.slope),
          cost: inPrice(setup.cost),
        })
      : t('Auction of {plants} plants.', { plants: setup.plants.length }),
    ofRound &&
      shown &&
      t('Round {round}, market {market}.', { round: shown.round, market: shown.market + 1 }),
    ofRound &&
      terms &&
      t('Pricing: {pricing}. Cap {cap}.', {
        pricing: PRICING_NAMES[terms.pricing],
        cap: inPrice(terms.priceCap),
      }),
    t('Seed {seed}.', { seed: setup.seed }),
  );
}

function RoundFigures({ view }: { view: TeacherView }): ReactElement {
  const { setup, shown } = view;
  const caption = captionOf(view, true);
  if (setup.kind === 'cournot')
    return (
      <>
        {shown && <GroupFigure {...{ view, setup, caption }} />}
        <DemandFigure {...{ view, setup, caption }} />
      </>
    );
  return (
    <>
      <StackFigure {...{ setup, shown, caption }} />
      {setup.grid.buses.length > 1 && <GridFigure {...{ setup, shown, caption }} />}
    </>
  );
}

function DebriefFigures({ view }: { view: TeacherView }): ReactElement | null {
  const { setup, debrief } = view;
  const caption = captionOf(view, false);
  if (debrief?.kind === 'pool') return <PoolDebriefFigures {...{ debrief, caption }} />;
  if (!debrief || setup.kind !== 'cournot') return null;
  return (
    <>
      <PathsFigure {...{ view, setup, debrief, caption }} />
      <SpeedsFigure {...{ view, setup, debrief, caption }} />
    </>
  );
}

export type BoardParts = Pick<ViewParts, 'sentence' | 'figure' | 'beside' | 'measures' | 'equations'> & {
  details: NonNullable<ViewParts['details']>;
};

export const NO_BOARD: BoardParts = { figure: null, measures: () => [], equations: [], details: [] };

/** What every host shows of a game: the market before it starts, the last round, and then the debrief. */
export function boardParts(view: TeacherView, { reveals }: { reveals: boolean }): BoardParts {
  const { shown, debrief, setup, briefing, phase } = view;
  const showsDebrief = debrief && !view.looksBack;
  return {
    sentence: showsDebrief
      ? debriefSentence(debrief)
      : shown
        ? roundSentence(shown, view)
        : briefingSentence(briefing),
    figure: (
      <Pair main className={reveals && phase === 'results' && setup.kind === 'pool' ? 'revealing' : ''}>
        {showsDebrief ? <DebriefFigures view={view} /> : <RoundFigures view={view} />}
      </Pair>
    ),
    beside: shown && <Scores view={view} />,
    measures: () => [
      {
        id: 'price',
        label: t('Price in the round shown'),
        value: mean(shown?.prices ?? [], (price) => price) ?? null,
        unit: inCurrency('$/MWh'),
      },
    ],
    details: [
      shown && foldedTable('scores', scoresTable(view)),
      ...debriefTables(view).map((table, at) => foldedTable(`debrief-${at}`, table)),
    ],
    equations: EQUATIONS[setup.kind],
  };
}
