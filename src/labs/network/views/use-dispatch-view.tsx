import { useMemo, type ReactElement } from 'react';
import type { Network } from '../../../engine/grid/network';
import { formatNumber } from '../../../formats/numbers';
import type { ExplainedPrice, OpfResult, SolvedOpf } from '../../../studies/network/opf-result';
import { Stats } from '../../../ui/layout/Stats';
import type { GridPart } from '../../shared/network/content';
import { formatMw } from '../../shared/network/place-lines';
import { useStudy } from '../../shared/use-study';
import { LimitSlider, MODEL_NAMES, ModelChoice } from '../Controls';
import { DISPATCH_EQUATIONS, SETTLEMENT_EQUATIONS } from '../equations';
import type { NetworkState } from '../store';
import { dispatchColumns } from './dispatch-columns';
import { IterationsFigure } from './IterationsFigure';
import { LoadSweepFigure } from './LoadSweepFigure';
import { PricePartsFigure, PriceSum } from './PriceParts';
import { auctionVerdict, SettlementFigure, SettlementTables } from './Settlement';
import { gridCaption, locate, resultFor, type Showing } from './showing';
import { StaircaseFigure } from './StaircaseFigure';

function diagramOf(network: Network, result?: OpfResult): Showing['diagram'] {
  if (!result) return {};
  if (result.status !== 'optimal') {
    const notes = new Map(
      result.imbalances.map(({ bus, mw }) => [
        bus,
        `${formatMw(Math.abs(mw))} MW ${mw > 0 ? 'short' : 'over'}`,
      ]),
    );
    return {
      problems: locate(network, result.problems),
      busNotes: network.buses.map(({ id }) => notes.get(id)),
    };
  }
  const { nodalPrice, flowMw, generatorMw, demandMw } = result.dispatch;
  return {
    busValues: { label: 'Price', unit: '$/MWh', values: nodalPrice },
    loadedMw: result.loading.map((share, at) => share && share * (network.branches[at].limitMw ?? 0)),
    limitUnit: result.model === 'ac' ? 'MVA' : 'MW',
    ...{ flowMw, generatorMw, demandMw },
  };
}

function Totals({ solved, network }: { solved: SolvedOpf; network: Network }): ReactElement {
  const { dispatch, loadMw, lossesMw, settlement } = solved;
  const twoSided = network.demands.some(({ inService }) => inService);
  return (
    <div className="card wide">
      <Stats
        stats={[
          {
            label: twoSided ? 'Offers less bids' : 'Cost',
            value: formatNumber(dispatch.objective, 2),
            unit: '$/h',
          },
          { label: 'Load served', value: formatNumber(loadMw), unit: 'MW' },
          { label: 'Losses', value: formatNumber(lossesMw, 3), unit: 'MW' },
          { label: 'Congestion rent', value: formatNumber(settlement.congestionRent), unit: '$/h' },
          { label: 'Loss surplus', value: formatNumber(settlement.lossSurplus), unit: '$/h' },
        ]}
      />
    </div>
  );
}

const priceAt = (solved: SolvedOpf | undefined, part: GridPart | null): ExplainedPrice | null =>
  (part?.kind === 'bus' && solved?.prices[part.index]) || null;

/** The Prices and Auction views, which show one dispatch. */
export function useDispatchView(state: NetworkState, selected: GridPart | null): Showing {
  const { network, model, loadScale, loadValue, warnings, view } = state;
  const isShown = view === 'prices' || view === 'auction';
  const run = useStudy('opf', isShown ? { network, model, loadScale, loadValue, warnings } : null);
  const result = resultFor(network, run);
  const solved = result?.status === 'optimal' ? result : undefined;
  const diagram = useMemo(() => diagramOf(network, result), [network, result]);
  const columns = useMemo(() => (solved ? dispatchColumns(solved) : {}), [solved]);
  const caption = `${gridCaption(network, loadScale)}; ${MODEL_NAMES[model]} model.`;

  const prices: Showing = {
    run,
    tone: result && !solved ? 'problem' : 'info',
    verdict: result?.verdict,
    title: 'Nodal prices',
    caption: `${caption} ${result?.verdict ?? ''}`,
    diagram,
    columns,
    controls: (
      <>
        <LimitSlider flowMw={diagram.flowMw} />
        <ModelChoice />
      </>
    ),
    about(part) {
      const price = priceAt(solved, part);
      return price && <PriceSum price={price} />;
    },
    beside: (
      <LoadSweepFigure
        {...{ network, model, loadScale }}
        bus={selected?.kind === 'bus' ? selected.index : null}
        isBroken={result?.status === 'broken'}
      />
    ),
    details: (
      <>
        {solved && <Totals solved={solved} network={network} />}
        <PricePartsFigure {...{ network, solved, caption }} />
        {model !== 'dc' && <IterationsFigure solved={solved} caption={caption} />}
      </>
    ),
    equations: DISPATCH_EQUATIONS[model],
  };
  if (view !== 'auction') return prices;

  const settlement = solved?.settlement;
  return {
    ...prices,
    verdict: settlement ? auctionVerdict(settlement) : result?.verdict,
    picture: <StaircaseFigure {...{ settlement, caption }} />,
    beside: <SettlementFigure {...{ settlement, caption }} />,
    details: settlement && <SettlementTables settlement={settlement} loadValue={loadValue} />,
    equations: SETTLEMENT_EQUATIONS,
  };
}
