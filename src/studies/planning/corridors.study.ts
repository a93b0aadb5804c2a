import { loadSolver } from '../../engine/numerics/solver';
import { Appraiser } from '../../engine/planning/appraiser';
import { islandsOf } from '../../engine/planning/built-network';
import { suggestCorridors } from '../../engine/planning/candidates';
import { NOTHING_BUILT } from '../../engine/planning/problem';
import { t } from '../../text/t';
import { defineStudy } from '../study';
import { problemInput } from './inputs';

const corridors = defineStudy({
  summary: t('Suggest where a network might be expanded'),
  input: problemInput.pick({ network: true }),
  async *run({ network }) {
    const today = new Appraiser(await loadSolver(), problemInput.parse({ network, corridors: [] })).appraise(
      NOTHING_BUILT,
    );
    return suggestCorridors(network, islandsOf(network), today.levels[0]);
  },
});

export default corridors;

declare module '../registry' {
  interface Studies {
    corridors: typeof corridors;
  }
}
