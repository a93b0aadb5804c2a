import { followOrbit } from '../../engine/dynamics/follow-orbit';
import { isOnEdge, stabilityOf, type OrbitResult } from '../../engine/dynamics/orbit-result';
import { loadGameMaker } from '../../engine/dynamics/game';
import { lyapunovDimension } from '../../engine/dynamics/lyapunov';
import type { CournotMarket } from '../../engine/dynamics/market';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import { defineStudy } from '../study';
import { spectrumInput } from './inputs';
import { takesMaps } from './map-files';
import { isOwnMap, variableNames } from './names';
import { describeEquilibrium, describeMotion } from './orbit-sentences';
import { startOrbit } from './sweeping';

const BEHAVIOUR_IN_JSON: Record<OrbitResult['behaviour'], string> = {
  steady: 'steady',
  periodic: 'cycle',
  'quasi-periodic': 'wandering',
  chaotic: 'chaos',
  collapsed: 'collapse',
};

const marketColumns = ({ firms, network }: CournotMarket): string[] => [
  ...firms.map((_, firm) => t('Firm {firm} (MWh)', { firm: firm + 1 })),
  ...(network?.buses.map(({ id }) => t('Price, bus {bus} ($/MWh)', { bus: id })) ??
    [1, 2].map((area) => t('Price, area {area} ($/MWh)', { area }))),
];

const orbitStudy = defineStudy({
  summary: t(
    'Follow Cournot firms, or a map, round by round, and say whether they settle, cycle, turn chaotic or collapse',
  ),
  input: spectrumInput,
  ...takesMaps,
  async *run(input): AsyncGenerator<{ progress: number }, OrbitResult> {
    const { game, orbit } = startOrbit(input, await loadGameMaker(input));
    return yield* followOrbit(game, orbit, input.spectrumRounds);
  },
  report(result, input) {
    const { collapse, nash, period, lyapunov, congestedShare, lastRounds, cloud } = result;
    return {
      json: {
        status: collapse ? 'collapsed' : 'bounded',
        nash: nash?.outputs ?? null,
        period,
        lyapunov,
        behaviour: isOnEdge(result) ? 'edge' : BEHAVIOUR_IN_JSON[result.behaviour],
        collapse,
        nashPrices: nash?.prices ?? null,
        nashFlows: nash?.flows ?? null,
        nashStable: nash && stabilityOf(nash) === 'stable',
        eigenvalues: nash?.eigenvalues ?? null,
        lyapunovDimension: collapse ? null : lyapunovDimension(lyapunov),
        congestedShare,
        tamingGains: result.tamingGains,
        nashWelfare: result.nashWelfare,
        meanWelfare: result.meanWelfare,
        outputRanges: collapse ? null : cloud.map((values) => [Math.min(...values), Math.max(...values)]),
        rounds: lastRounds,
      },
      summary: sentences(
        describeMotion(result, input),
        !isOwnMap(input) && describeEquilibrium(result, input),
      ),
      tables: [
        {
          columns: [t('Round'), ...(isOwnMap(input) ? variableNames(input) : marketColumns(input))],
          rows: lastRounds.slice(-12).map(({ round, outputs, prices }) => [round, ...outputs, ...prices]),
        },
      ],
    };
  },
});

export default orbitStudy;

declare module '../registry' {
  interface Studies {
    orbit: typeof orbitStudy;
  }
}
