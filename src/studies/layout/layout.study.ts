import { layOut } from '../../engine/layout/lay-out';
import { t } from '../../text/t';
import { defineStudy } from '../study';
import { layoutSchema } from './inputs';

const study = defineStudy({
  summary: t('Places the buses of a network on a one-line diagram.'),
  input: layoutSchema,
  *run({ positions, links }) {
    const steps = layOut(positions, links);
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return { positions: step.value };
      yield { progress: step.value };
    }
  },
});

export default study;

declare module '../registry' {
  interface Studies {
    layout: typeof study;
  }
}
