import { examples, type Example } from '../examples/catalog';
import { parseWith } from '../formats/parse-with';
import { loadStudy, studyNames } from '../studies/registry';
import type { Study } from '../studies/study';
import { refusal } from '../text/explain';
import { t } from '../text/t';
import { knownPaths } from './settings';
import { textTable } from './text-table';

export const GENERAL_HELP = t(`Power Market Lab: a laboratory for teaching electricity markets.

Usage:
  power-market-lab [--port N]                  serve the app on 127.0.0.1
  power-market-lab class [GAME] [options]      host a game for students' phones (see class --help)
  power-market-lab list                        the studies and their examples
  power-market-lab STUDY SOURCE [options]      run a study on an example or a file
  power-market-lab STUDY --help                its examples and settings
  power-market-lab run SCENARIO [options]      run a saved scenario, or an exported PNG or SVG
  power-market-lab convert GRID --out FILE     save a grid as .m, .xlsx, or CSV tables in a .zip

Options:
  --set path=value   change one field of the input; may be repeated
  --json             print JSON in place of tables

Exit status: 0 for a result, 1 for infeasible or not converged, 2 for bad input.`);

type PublicStudy = Study & Required<Pick<Study, 'report'>>;

export async function loadPublicStudy(name: string): Promise<PublicStudy> {
  const study = await loadStudy(name);
  if (!study.report)
    throw refusal(t('"{name}" runs only in the app. "power-market-lab list" shows the studies.', { name }));
  return study as PublicStudy;
}

export function examplesOf(name: string): Example[] {
  return examples.filter((example) => (example.studies as string[]).includes(name));
}

export async function listStudies(asJson: boolean): Promise<string> {
  const loaded = await Promise.all(studyNames.map(async (name) => ({ name, study: await loadStudy(name) })));
  const studies = loaded
    .filter(({ study }) => study.report)
    .map(({ name, study }) => ({
      name,
      summary: study.summary,
      examples: examplesOf(name).map((example) => example.id),
      files: study.files?.kind.extensions ?? [],
    }));
  if (asJson) return JSON.stringify({ studies }, null, 2);
  return studies
    .map(({ name, summary, examples, files }) => {
      const sources = [...examples, ...files.map((extension) => `*${extension}`)];
      return `${name.padEnd(20)}${summary}\n${' '.repeat(20)}${sources.join(', ')}`;
    })
    .join('\n');
}

export async function studyHelp(name: string): Promise<string> {
  const study = await loadPublicStudy(name);
  const own = examplesOf(name);
  const rows = own.map((example) => [example.id, example.title]);
  if (study.files)
    rows.push([
      study.files.kind.extensions.join(' '),
      t('A file of up to {limit} MB', { limit: study.files.kind.maxMegabytes }),
    ]);
  const paths = new Set(own.flatMap((example) => knownPaths(study, parseWith(study.input, example.input))));
  return [
    study.summary,
    t('Usage: power-market-lab {name} SOURCE [--set path=value]... [--json]', { name }),
    textTable({ columns: [t('Source'), ''], rows }),
    [t('Paths for --set (N counts from 0):'), ...paths].join('\n  '),
  ].join('\n\n');
}
