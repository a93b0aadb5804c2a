import * as z from 'zod';
import { readGrid } from '../../formats/grid-files/read-grid';
import { t } from '../../text/t';
import { defineStudy } from '../study';

const readCaseStudy = defineStudy({
  summary: t('Read a grid from its files'),
  input: z.object({
    files: z
      .array(
        z.object({
          name: z.string().max(1000),
          bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
        }),
      )
      .min(1)
      .max(100),
  }),
  async *run({ files }) {
    return await readGrid(files);
  },
});

export default readCaseStudy;

declare module '../registry' {
  interface Studies {
    'read-case': typeof readCaseStudy;
  }
}
