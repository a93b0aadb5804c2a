import * as z from 'zod';
import { readSeries } from '../../formats/series/read-series';
import { readingSchema } from '../../formats/series/reading';
import { t } from '../../text/t';
import { defineStudy } from '../study';

const readTable = defineStudy({
  summary: t('Read table files away from the main thread'),
  input: z.object({
    files: z
      .array(
        z.object({ name: z.string(), bytes: z.custom<Uint8Array>((bytes) => bytes instanceof Uint8Array) }),
      )
      .min(1),
    reading: readingSchema,
  }),
  async *run({ files, reading }) {
    return await readSeries(files, reading);
  },
});

export default readTable;

declare module '../registry' {
  interface Studies {
    'read-table': typeof readTable;
  }
}
