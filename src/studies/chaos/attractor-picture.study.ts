import { drawAttractor, type AttractorPicture } from '../../engine/dynamics/attractor-picture';
import { loadGameMaker } from '../../engine/dynamics/game';
import { t } from '../../text/t';
import { defineStudy, type Step } from '../study';
import { attractorPictureInput } from './inputs';
import { startOrbit } from './sweeping';

const attractorPicture = defineStudy({
  summary: t('Draw the attractor of a Cournot market'),
  input: attractorPictureInput,
  async *run(input): AsyncGenerator<Step<never>, AttractorPicture | null> {
    const { orbit } = startOrbit(input, await loadGameMaker(input));
    return yield* drawAttractor(orbit, input);
  },
});

export default attractorPicture;

declare module '../registry' {
  interface Studies {
    'attractor-picture': typeof attractorPicture;
  }
}
