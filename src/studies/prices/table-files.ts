import { badInput } from '../../engine/failure';
import { TABLE_FILE } from '../../formats/file-kinds';
import { parseWith } from '../../formats/parse-with';
import { readingSchema, type Question } from '../../formats/series/reading';
import type { UserFile } from '../../formats/user-file';
import type { Study } from '../study';
import type { SeriesInput } from './inputs';

/** "Load,Wind" stands for a list, and "none" for an empty one. */
export function asList(value: unknown): unknown {
  if (value === null || Array.isArray(value)) return value;
  return ['', 'none'].includes(String(value))
    ? []
    : String(value)
        .split(',')
        .map((name) => name.trim());
}

/** Nobody can be asked on the command line, so an open question stops the run, unless it is one of `harmless`. */
export function tableFiles(harmless: Question['setting'][] = []): NonNullable<Study['files']> {
  return {
    kind: TABLE_FILE,
    async read(files: UserFile[], settings) {
      const { readSeries } = await import('../../formats/series/read-series');
      const { zone = null, inputs = null } = settings;
      const reading = parseWith(readingSchema, {
        ...settings,
        zone: zone === null ? null : String(zone),
        inputs: asList(inputs),
      });
      const { series, questions } = await readSeries(files, reading);
      if (questions.some(({ setting }) => !harmless.includes(setting)))
        throw badInput({ code: 'table-questions-open', questions });
      return { source: 'file', file: { ...series, doubts: questions } };
    },
  };
}

/** These have done their work by the time that there is an input. */
export function readingShortcuts<Input extends SeriesInput>(): NonNullable<Study<Input>['shortcuts']> {
  const names = Object.keys(readingSchema.shape).filter((name) => !['column', 'inputs'].includes(name));
  const shortcut = (name: string) => ({
    set(input: Input): Input {
      if (input.file?.doubts) return input;
      throw badInput({ code: 'table-setting-without-file', name });
    },
  });
  return Object.fromEntries(names.map((name) => [name, shortcut(name)]));
}
