import { parseArgs } from 'node:util';
import { toFailure } from '../engine/failure';
import { SCENARIO_FILE } from '../formats/file-kinds';
import { parseWith } from '../formats/parse-with';
import { readScenarioFile } from '../formats/scenario-file';
import { runHere } from '../studies/run-here';
import { explain, refusal } from '../text/explain';
import { t } from '../text/t';
import type { ClassOptions } from './class/command';
import { GENERAL_HELP, listStudies, loadPublicStudy, studyHelp } from './help';
import { serveSite } from './serve';
import { applySettings, settingValues, splitSettings } from './settings';
import { inputFromSources, readUserFile } from './sources';
import { textTable } from './text-table';

export interface Terminal {
  print(text: string): void;
  warn(text: string): void;
  showProgress(fraction: number): void;
}

const OPTIONS = {
  set: { type: 'string', multiple: true },
  json: { type: 'boolean' },
  port: { type: 'string' },
  host: { type: 'string' },
  'public-url': { type: 'string' },
  data: { type: 'string' },
  out: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

interface Arguments {
  positionals: string[];
  values: ClassOptions & { set?: string[]; out?: string; help?: boolean };
}

function parseArguments(args: string[]): Arguments {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw refusal(t('{problem}. Try --help.', { problem: (error as Error).message.split('. ')[0] }));
  }
}

async function studyAndInput(
  command: string,
  sources: string[],
  settings: Record<string, unknown>,
): Promise<{ study: string; input: object; unknown?: string[] }> {
  if (command !== 'run') return { study: command, input: await inputFromSources(command, sources, settings) };
  if (sources.length !== 1) throw refusal(t('Name one scenario file: power-market-lab run SCENARIO.json'));
  return readScenarioFile((await readUserFile(sources[0], SCENARIO_FILE)).bytes, sources[0]);
}

async function runStudyCommand(
  { positionals: [command, ...sources], values }: Arguments,
  terminal: Terminal,
): Promise<number> {
  const typed = splitSettings(values.set ?? []);
  const chosen = await studyAndInput(command, sources, settingValues(typed));
  if (chosen.unknown?.length)
    terminal.warn(
      t('This version does not know, and ignores: {fields}.', { fields: JSON.stringify(chosen.unknown) }),
    );
  const study = await loadPublicStudy(chosen.study);
  const input = parseWith(study.input, applySettings(study, parseWith(study.input, chosen.input), typed));
  // A study with no place for what its file warns of must not swallow it.
  const { warnings = [] } = 'warnings' in (input as object) ? {} : (chosen.input as { warnings?: string[] });
  for (const warning of warnings) terminal.warn(t('Warning: {warning}', { warning }));
  const result = await runHere(chosen.study, input, {
    onStep: (step) => terminal.showProgress(step.progress),
  });
  const report = study.report(result, input);

  if (values.json) terminal.print(JSON.stringify(report.json, plainArrays, 2));
  else terminal.print([report.summary, ...report.tables.map(textTable)].join('\n\n'));
  if (report.failed && values.json) terminal.warn(report.summary);
  return report.failed ? 1 : 0;
}

function plainArrays(_key: string, value: unknown): unknown {
  return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
}

async function dispatch(args: Arguments, terminal: Terminal): Promise<number> {
  const [command, ...rest] = args.positionals;
  if (command === 'class') return (await import('./class/command')).runClass(rest, args.values, terminal);
  const misplaced = ['host', 'public-url', 'data'].find((option) => option in args.values);
  if (misplaced) throw refusal(t('--{option} belongs to "power-market-lab class".', { option: misplaced }));
  if (command !== 'convert' && 'out' in args.values)
    throw refusal(t('--out belongs to "power-market-lab convert".'));
  if (command === 'convert' && args.values.set)
    throw refusal(t('"convert" saves a grid as it is, and takes no --set.'));
  const general = [undefined, 'list', 'run', 'convert', 'help'].includes(command);
  if (args.values.help || command === 'help')
    terminal.print(general ? GENERAL_HELP : await studyHelp(command));
  else if (command === undefined)
    terminal.print(
      t('Power Market Lab is at {address} (Ctrl+C stops it)', { address: await serveSite(args.values.port) }),
    );
  else if (command === 'list') terminal.print(await listStudies(args.values.json ?? false));
  else if (command === 'convert')
    terminal.print(await (await import('./convert')).convert(rest, args.values.out));
  else return runStudyCommand(args, terminal);
  return 0;
}

/** Returns the exit status: 0 for a result, 1 for infeasible or not converged, 2 for bad input. */
export async function runCommand(args: string[], terminal: Terminal): Promise<number> {
  try {
    return await dispatch(parseArguments(args), terminal);
  } catch (error) {
    const { kind, reason } = toFailure(error);
    const message = explain(reason);
    const unsolved = kind === 'infeasible' || kind === 'not-converged';
    if (unsolved && args.includes('--json'))
      terminal.print(JSON.stringify({ status: kind, message }, null, 2));
    terminal.warn(message);
    return kind === 'bad-input' ? 2 : 1;
  }
}
