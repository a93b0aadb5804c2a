import { FlowModel } from '../../engine/congestion/flow-model';
import { namedBranches } from '../../engine/congestion/named-lines';
import { Sampler } from '../../engine/congestion/sampling';
import { designToSample, marketOf } from '../../engine/congestion/setting';
import { tallyUntilPrecise } from '../../engine/congestion/statistics';
import {
  centralDispatch,
  drawZones,
  sampledBasis,
  type CentralDispatch,
  type Zones,
} from '../../engine/congestion/zones';
import { formatNumber } from '../../formats/numbers';
import { lineName } from '../../text/grid-words';
import { t } from '../../text/t';
import { caseSourceWithoutLinks } from '../network/case-source';
import { defineSplitStudy, type Report } from '../study';
import { sampleBatches, type Batch } from './batches';
import { zonesInput, type ZonesInput } from './inputs';
import { zonesSentence } from './sentences';
import { openMarket } from './steps';

type Piece = { batches: Batch[] } | CentralDispatch;

function merge(pieces: Piece[], input: ZonesInput): Zones {
  const [first] = pieces;
  const tallies = pieces
    .flatMap((piece) => ('batches' in piece ? piece.batches : []))
    .sort((a, b) => a.index - b.index)
    .map(({ tally }) => tally);
  const basis =
    'nodalPrice' in first
      ? { branches: namedBranches(input.network, input.lines), ...first, sampling: null }
      : sampledBasis(tallyUntilPrecise(tallies, input), input.keep);
  return drawZones(new FlowModel(marketOf(input)), basis, input.criteria);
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
        title: t('Congestion in {count} samples', { count: formatNumber(sampling?.samples) }),
        columns: [
          t('Line'),
          t('Probability'),
          t('Mean shadow price ($/MWh)'),
          t('Spread ($/MWh)'),
          t('Kept'),
        ],
        rows: lines.map((line) => [
          lineName(line),
          line.probability,
          line.meanShadowPrice,
          line.spread,
          line.kept,
        ]),
      },
      {
        title: t('Chosen zones'),
        columns: [
          t('Zone'),
          t('Lifetime'),
          t('Compactness'),
          t('Isolation'),
          t('Price spread ($/MWh)'),
          t('Buses'),
        ],
        rows: chosen.clusters.map((index, at) => {
          const { lifetime, compactness, isolation, priceSpread, members } = clusters[index];
          return [at + 1, lifetime, compactness, isolation, priceSpread, members.join(' ')];
        }),
      },
      {
        title: t('Partition at each scale'),
        columns: [t('From σ'), t('Zones'), t('Mean price error ($/MWh)'), t('Largest ($/MWh)')],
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
  summary: t('Sample which lines congest, and cluster the buses into price zones'),
  input: zonesInput,
  files: caseSourceWithoutLinks,
  async *run(input, share) {
    const open = await openMarket({ ...input, market: designToSample(input) });
    const isSampled = namedBranches(input.network, input.lines).length === 0;
    const piece: Piece = isSampled
      ? { batches: yield* sampleBatches(new Sampler(open), input, share) }
      : share.index === 0
        ? centralDispatch(open)
        : { batches: [] };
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
