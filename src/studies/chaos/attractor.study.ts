import { attractorDimension, type AttractorDimension } from '../../engine/dynamics/attractor-dimension';
import { loadGameMaker } from '../../engine/dynamics/game';
import { formatNumber } from '../../formats/numbers';
import { t } from '../../text/t';
import { defineStudy, type Step } from '../study';
import { orbitInput } from './inputs';
import { startOrbit } from './sweeping';

const attractor = defineStudy({
  summary: t('Measure the correlation dimension of a Cournot market’s attractor'),
  input: orbitInput,
  async *run(input): AsyncGenerator<Step<never>, AttractorDimension> {
    const { orbit } = startOrbit(input, await loadGameMaker(input));
    return yield* attractorDimension(orbit);
  },
  report: ({ status, correlationDimension }: AttractorDimension) => ({
    json: { status, correlationDimension },
    summary:
      correlationDimension !== null
        ? t('The attractor has a correlation dimension of {dimension}.', {
            dimension: formatNumber(correlationDimension),
          })
        : status === 'collapsed'
          ? t('The market collapses, so it has no attractor.')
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
