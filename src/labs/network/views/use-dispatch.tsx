import { max, min } from 'd3-array';
import { useMemo } from 'react';
import type { Network } from '../../../engine/grid/network';
import type { OpfResult, SolvedOpf } from '../../../studies/network/opf-result';
import { dispatchSentence, withShedLoadsNamed } from '../../../studies/network/shed-load';
import { unheldWarnings } from '../../../studies/network/spread-sentences';
import { inCurrency } from '../../../text/currency';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { formatMw } from '../../shared/network/place-lines';
import type { Measure } from '../../shared/view';
import { LimitSlider, MODEL_NAMES, ModelChoice } from '../Controls';
import { DISPATCH_EQUATIONS } from '../equations';
import { isShortage, SHEDDING_EQUATION, SheddingToggle, SHORTAGE_SETTINGS } from '../Shortage';
import type { Workbench } from '../use-workbench';
import { dispatchColumns } from './dispatch-columns';
import { PriceSum } from './PriceParts';
import { gridAndLoad, locate, resultFor, type Showing } from './showing';

function diagramOf(network: Network, result?: OpfResult): Showing['diagram'] {
  if (!result) return {};
  if (result.status !== 'optimal') {
    const notes = new Map(
      result.imbalances.map(({ bus, mw }) => [
        bus,
        mw > 0 ? t('{mw} MW short', { mw: formatMw(mw) }) : t('{mw} MW over', { mw: formatMw(-mw) }),
      ]),
    );
    return {
      problems: locate(network, result.problems),
      busNotes: network.buses.map(({ id }) => notes.get(id)),
    };
  }
  const { nodalPrice, flowMw, linkMw, generatorMw, demandMw } = result.dispatch;
  const atAngle = new Set(result.angleLimitedBranches);
  return {
    busValues: { label: t('Price'), unit: inCurrency('$/MWh'), values: nodalPrice },
    loadedMw: result.loading.map((share, at) => share && share * (network.branches[at].limitMw ?? 0)),
    branchStyles: network.branches.map((_, at) => (atAngle.has(at) ? { badge: t('angle limit') } : null)),
    limitUnit: result.model === 'ac' ? 'MVA' : 'MW',
    shedMw: result.shedding?.mw,
    ...{ flowMw, linkMw, generatorMw, demandMw },
  };
}

export function costLabel({ demands }: Network): string {
  return demands.some(({ inService }) => inService) ? t('Offers less bids') : t('Cost');
}

function measuresOf(network: Network, solved?: SolvedOpf): Measure[] {
  const prices = solved?.prices.flatMap((one) => one?.price ?? []) ?? [];
  const money = { unit: inCurrency('$/h'), decimals: 0 };
  return [
    { id: 'cost', label: costLabel(network), ...money, value: solved?.dispatch.objective ?? null },
    { id: 'lowest', label: t('Lowest price'), unit: inCurrency('$/MWh'), value: min(prices) ?? null },
    { id: 'highest', label: t('Highest price'), unit: inCurrency('$/MWh'), value: max(prices) ?? null },
    { id: 'rent', label: t('Congestion rent'), ...money, value: solved?.settlement.congestionRent ?? null },
  ];
}

interface ShownDispatch {
  showing: Showing;
  result?: OpfResult;
  solved?: SolvedOpf;
  /** The grid, load and model, for a caption. */
  setting: string;
}

/** What Prices and Auction both show of the dispatch. */
export function useDispatch({ state, step, dispatch: run }: Workbench): ShownDispatch {
  const { network, model, loadScale, lostLoadPrice } = state;
  const sent = step ? undefined : resultFor(network, run);
  const result = useMemo(() => sent && withShedLoadsNamed(sent), [sent]);
  const solved = result?.status === 'optimal' ? result : undefined;
  const diagram = useMemo(() => diagramOf(network, result), [network, result]);
  const columns = useMemo(() => (solved ? dispatchColumns(solved) : {}), [solved]);
  const setting = t('{grid} at {load} load; {model} model.', {
    ...gridAndLoad(network, loadScale),
    model: MODEL_NAMES[model],
  });
  const [warning] = unheldWarnings(solved?.unheld ?? null);
  const sentence = result && sentences(dispatchSentence(result), warning);
  const isShort = result && result.status !== 'optimal' && isShortage(result.reason);

  const showing: Showing = {
    run,
    tone: result && !solved ? 'problem' : warning || solved?.shedding ? 'warning' : 'info',
    sentence,
    title: t('Nodal prices'),
    caption: sentences(setting, sentence),
    diagram,
    measures: () => measuresOf(network, solved),
    columns,
    controls: (
      <>
        <LimitSlider flowMw={diagram.flowMw} />
        <ModelChoice />
        {(lostLoadPrice !== null || isShort) && <SheddingToggle />}
      </>
    ),
    about(part) {
      const price = part.kind === 'bus' && solved?.prices[part.index];
      return price ? <PriceSum price={price} /> : null;
    },
    settings: [SHORTAGE_SETTINGS],
    equations: [...DISPATCH_EQUATIONS[model], ...(lostLoadPrice === null ? [] : [SHEDDING_EQUATION])],
  };
  return { showing, result, solved, setting };
}
