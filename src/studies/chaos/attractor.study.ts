import { attractorDimension, type AttractorDimension } from '../../engine/dynamics/attractor-dimension';
import { loadGameMaker } from '../../engine/dynamics/game';
import { formatNumber } from '../../formats/numbers';
import { t } from '../../text/t';
import { defineStudy, type Step } from '../study';
import { orbitInput } from './inputs';
import { takesMaps } from './map-files';
import { startOrbit } from './sweeping';

const attractor = defineStudy({
  summary: t('Measure the correlation dimension of the attractor of a Cournot market or a map'),
  input: orbitInput,
  ...takesMaps,
  async *run(input): AsyncGenerator<Step<never>, AttractorDimension> {
    const { orbit } = startOrbit(input, await loadGameMaker(input));
    return yield* attractorDimension(orbit);
  },
  report: ({ status, correlationDimension }: AttractorDimension, { equations }) => ({
    json: { status, correlationDimension },
    summary:
      correlationDimension !== null
        ? t('The attractor has a correlation dimension of {dimension}.', {
            dimension: formatNumber(correlationDimension),
          })
        : status === 'collapsed'
          ? equations === null
            ? t('The market collapses, so it has no attractor.')
            : t('The orbit escapes, so it finds no attractor.')
          : t('The correlation sums do not level off, so they give no dimension.'),
    tables: [],
  }),
});

export default attractor;

declare module '../registry' {
  interface Studies {
    attractor: typeof attractor;
  }
}
