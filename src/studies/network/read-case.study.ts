import * as z from 'zod';
import { readCase } from '../../formats/matpower/read-case';
import { t } from '../../text/t';
import { defineStudy } from '../study';

const readCaseStudy = defineStudy({
  summary: t('Read a MATPOWER case file'),
  input: z.object({
    name: z.string().max(1000),
    bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
  }),
  *run(file) {
    return readCase(file);
  },
});

export default readCaseStudy;

declare module '../registry' {
  interface Studies {
    'read-case': typeof readCaseStudy;
  }
}
