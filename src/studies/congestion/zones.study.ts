import { Grid, type OpenMarket } from '../../engine/congestion/grid';
import { marketOf } from '../../engine/congestion/market';
import { Sampler } from '../../engine/congestion/sampling';
import { meanPrices, summarise, type Sampling } from '../../engine/congestion/statistics';
import { drawZones, namedBranches, type Zoning } from '../../engine/congestion/zones';
import { FailureError } from '../../engine/failure';
import { lineName } from '../../engine/grid/elements';
import { defineSplitStudy, type Report } from '../study';
import { sampleBatches, tallyUntilPrecise, type Batch } from './batches';
import { zonesInput, type ZonesInput } from './inputs';
import { zonesSentence } from './sentences';
import { caseFiles, openMarket } from './steps';

export interface Zones extends Zoning {
  /** The positions of the branches that the zones are drawn around. */
  branches: number[];
  /** Each bus's mean price over the samples, or its price in one dispatch where the lines were named. */
  nodalPrice: (number | null)[];
  sampling: Sampling | null;
}

type Piece = { batches: Batch[] } | { nodalPrice: Zones['nodalPrice'] };

/** Zones around named lines need only the wiring, so a network with no costs or no dispatch gets them without prices. */
function centralPrices(open: OpenMarket): Zones['nodalPrice'] {
  try {
    const dispatch = new Sampler(open).central();
    if (dispatch.status === 'optimal') return dispatch.nodalPrice;
  } catch (error) {
    if (!(error instanceof FailureError)) throw error;
  }
  return open.grid.network.buses.map(() => null);
}

function fromSamples(batches: Batch[], input: ZonesInput): Omit<Zones, keyof Zoning> {
  const tally = tallyUntilPrecise(batches, input);
  if (tally.solved === 0)
    throw new FailureError(
      'infeasible',
      'No sample could be dispatched: the pool cannot carry the loads and trades within the line limits.',
    );
  const sampling = summarise(tally, input.keep);
  return {
    branches: sampling.lines.filter(({ kept }) => kept).map(({ branch }) => branch),
    nodalPrice: meanPrices(tally),
    sampling,
  };
}

function merge(pieces: Piece[], input: ZonesInput): Zones {
  const [first] = pieces;
  const basis =
    'nodalPrice' in first
      ? { branches: namedBranches(input.network, input.lines), nodalPrice: first.nodalPrice, sampling: null }
      : fromSamples(
          pieces.flatMap((piece) => ('batches' in piece ? piece.batches : [])),
          input,
        );
  return {
    ...basis,
    ...drawZones(new Grid(marketOf(input)), basis.branches, basis.nodalPrice, input.criteria),
  };
}

function report(result: Zones, input: ZonesInput): Report {
  const { sampling, chosen, partitions, clusters, nodalPrice } = result;
  const { branches, buses } = input.network;
  const endsOf = (branch: number): { from: number; to: number } => ({
    from: branches[branch].from,
    to: branches[branch].to,
  });
  const lines =
    sampling?.lines.map(({ branch, ...statistics }) => ({ ...endsOf(branch), ...statistics })) ?? [];
  const summary = zonesSentence(result, input);
  return {
    json: {
      message: summary,
      lines: result.branches.map(endsOf),
      sampling: sampling && { ...sampling, lines },
      partitions: partitions.map(({ scale, zones, priceError }) => ({ scale, zones, priceError })),
      chosen: { zones: chosen.zones, nodalBuses: chosen.nodalBuses, priceError: chosen.priceError },
      buses: buses.map(({ id }, at) => ({
        id,
        nodalPrice: nodalPrice[at],
        zonalPrice: chosen.zonalPrice[at],
      })),
    },
    summary,
    tables: [
      {
        title: `Congestion in ${sampling?.samples} samples`,
        columns: ['Line', 'Probability', 'Mean shadow price ($/MWh)', 'Spread ($/MWh)', 'Kept'],
        rows: lines.map((line) => [
          lineName(line),
          line.probability,
          line.meanShadowPrice,
          line.spread,
          line.kept,
        ]),
      },
      {
        title: 'Chosen zones',
        columns: ['Zone', 'Lifetime', 'Compactness', 'Isolation', 'Price spread ($/MWh)', 'Buses'],
        rows: chosen.clusters.map((index, at) => {
          const { lifetime, compactness, isolation, priceSpread, members } = clusters[index];
          return [at + 1, lifetime, compactness, isolation, priceSpread, members.join(' ')];
        }),
      },
      {
        title: 'Partition at each scale',
        columns: ['From σ', 'Zones', 'Mean price error ($/MWh)', 'Largest ($/MWh)'],
        rows: partitions.map(({ scale, zones, priceError }) => [
          scale,
          zones.length,
          priceError?.mean,
          priceError?.largest,
        ]),
      },
    ].filter(({ rows }) => rows.length > 0),
  };
}

const study = defineSplitStudy({
  summary: 'Sample which lines congest, and cluster the buses into price zones',
  input: zonesInput,
  files: caseFiles,
  async *run(input, share) {
    const open = await openMarket(input);
    const isSampled = namedBranches(input.network, input.lines).length === 0;
    const piece: Piece = isSampled
      ? { batches: yield* sampleBatches(new Sampler(open), input, share) }
      : { nodalPrice: share.index === 0 ? centralPrices(open) : [] };
    return piece;
  },
  merge,
  report,
});

export default study;

declare module '../registry' {
  interface Studies {
    zones: typeof study;
  }
}
