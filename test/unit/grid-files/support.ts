import { readGrid } from '../../../src/formats/grid-files/read-grid';
import { readCase } from '../../../src/formats/matpower/read-case';
import { runHere } from '../../../src/studies/run-here';
import { loadStudy } from '../../../src/studies/registry';
import { explain } from '../../../src/text/explain';
import { RING } from '../../support/ring-files';

export * from '../../support/ring-files';

export const fileOf = (name, text) => ({
  name,
  bytes: typeof text === 'string' ? new TextEncoder().encode(text) : text,
});

/** `{ 'case.m': text }` */
export async function open(files) {
  const { network, warnings } = await readGrid(
    Object.entries(files).map(([name, text]) => fileOf(name, text)),
  );
  return { network, warnings: warnings.map(explain) };
}

/** What the command line prints with --json. */
export async function answer(name, settings) {
  const study = await loadStudy(name);
  const input = study.input.parse(settings);
  return study.report(await runHere(name, input), input).json;
}

/** The ring after some more statements. */
export const ring = (statements = '') =>
  readCase(fileOf('ring.m', `${RING}define_constants;\n${statements}`)).network;
