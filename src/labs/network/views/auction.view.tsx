import { useEffect, useState } from 'react';
import type { Settlement } from '../../../engine/market/settlement/settle';
import { auctionSentence } from '../../../studies/network/settlement-sentences';
import { unheldWarnings } from '../../../studies/network/spread-sentences';
import { inCurrency } from '../../../text/currency';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { useIsPinned } from '../../shared/screen-store';
import type { Measure, View, ViewParts } from '../../shared/view';
import { chooseTool } from '../editing/editor';
import { SETTLEMENT_EQUATIONS } from '../equations';
import type { Workbench } from '../use-workbench';
import { partsOf } from './common-parts';
import { SettlementFigure, settlementTables } from './Settlement';
import { StaircaseFigure } from './StaircaseFigure';
import { useDispatch } from './use-dispatch';

function measuresOf(settlement?: Settlement): Measure[] {
  const { clearingPrice = null, clearedMw = null, welfare = null, rules } = settlement ?? {};
  return [
    { id: 'price', label: t('Clearing price'), unit: inCurrency('$/MWh'), value: clearingPrice },
    { id: 'cleared', label: t('Cleared'), unit: 'MW', decimals: 1, value: clearedMw },
    {
      id: 'uplift',
      label: t('Uplift'),
      unit: inCurrency('$/h'),
      decimals: 0,
      value: rules?.uniform.uplift ?? null,
    },
    {
      id: 'surplus',
      label: t('Traders’ surplus'),
      unit: inCurrency('$/h'),
      decimals: 0,
      value: settlement?.tradersSurplus ?? null,
    },
    { id: 'welfare', label: t('Welfare'), unit: inCurrency('$/h'), decimals: 0, value: welfare },
  ];
}

function useAuctionView(bench: Workbench): ViewParts {
  const { step, isDrawing, state } = bench;
  const { showing, solved, setting: caption } = useDispatch(bench);
  const settlement = solved?.settlement;
  // Whoever comes here with a finished grid wants the staircases, which a tool in hand would hide.
  const [putsToolDown] = useState(!useIsPinned() && !step);
  useEffect(() => void (putsToolDown && chooseTool('select')), [putsToolDown]);

  const parts = partsOf(bench, {
    ...showing,
    sentence: solved
      ? sentences(
          auctionSentence(solved.settlement, solved.lossesMw > 1e-3),
          unheldWarnings(solved.unheld)[0],
        )
      : showing.sentence,
    measures: () => measuresOf(settlement),
    beside: <SettlementFigure {...{ settlement, caption }} />,
    details: settlement && settlementTables(settlement, state.loadValue),
    equations: SETTLEMENT_EQUATIONS,
  });
  return step || isDrawing ? parts : { ...parts, figure: <StaircaseFigure {...{ settlement, caption }} /> };
}

export default { useParts: useAuctionView } satisfies View<Workbench>;
