import type { ReactElement } from 'react';
import type { CournotMarket } from '../../../engine/dynamics/market';
import { duopoly } from '../../../examples/cournot.examples';
import { supports, whyOneMarket } from '../../../studies/chaos/names';
import { t } from '../../../text/t';
import type { ViewParts } from '../../shared/view';
import { ExampleButton } from '../controls/ExampleButton';
import { SweepSliders } from '../controls/SweepSliders';
import { SweepDiagram } from '../diagram/DiagramFigure';
import { store } from '../store';

/** What a view needs of the model. */
export type Need = 'market' | 'line' | 'map';

function whyNot(market: CournotMarket, need: Need): string {
  if (need === 'map') return t('A map needs two parameters to vary, and these equations have only one.');
  return supports(market).market
    ? whyOneMarket()
    : t('This view is about firms and prices, which typed equations do not have.');
}

function Controls(): ReactElement {
  const { parameter, from, to } = store.use((state) => state.sweep);
  return (
    <>
      <SweepSliders path={parameter} range={[from, to]} />
      <ExampleButton example={duopoly} urged control="duopoly">
        {t('Open the two firms')}
      </ExampleButton>
    </>
  );
}

/** For a view that has nothing to say of this model: the reason, and the diagram in its place. */
export function partsInstead(
  market: CournotMarket,
  need: Need,
): Pick<ViewParts, 'sentence' | 'tone' | 'figure' | 'controls' | 'measures'> {
  return {
    sentence: t('{reason} Here is the diagram instead.', { reason: whyNot(market, need) }),
    tone: 'info',
    figure: <SweepDiagram />,
    controls: <Controls />,
    measures: () => [],
  };
}
