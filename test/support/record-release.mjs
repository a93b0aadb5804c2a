// Writes down what a release promises to scripts: `node test/support/record-release.mjs BUILT_CHECKOUT VERSION`.
import { execFile } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { keyTypes, settingPaths } from './json-shape.mjs';

const [checkout, version] = process.argv.slice(2);

/** Settings that bring out keys which the examples alone do not show, or that keep a long study short. */
const VARIANTS = {
  opf: [[], ['model=ac'], ['model=linearised'], ['loadScale=9'], ['model=ac', 'loadScale=9']],
  'power-flow': [[], ['loadScale=9']],
  reserves: [[], ['hour=12'], ['reserveShare=0.9']],
  orbit: [[], ['firms.1.speed=0.19'], ['firms.1.speed=0.5']],
  balancing: [['trials=1'], ['trials=1', 'load=900']],
  bilateral: [['trials=2']],
  experiment: [['trials=2']],
  curtailment: [['method=threshold'], ['method=fuzzy-set'], ['method=fuzzy-limits']],
  zones: [['samples=200']],
};
const SOURCES_RUN = 2;

async function run(...args) {
  const command = promisify(execFile)(process.execPath, [`${checkout}/dist/cli/main.js`, ...args], {
    maxBuffer: 2 ** 28,
  });
  const { code = 0, stdout } = await command.catch((failed) => failed);
  return { status: code, stdout };
}

const studies = {};
for (const { name, examples, files } of JSON.parse((await run('list', '--json')).stdout).studies) {
  const runs = [];
  for (const source of examples.slice(0, SOURCES_RUN)) {
    for (const settings of VARIANTS[name] ?? [[]]) {
      const args = [source, ...settings.flatMap((setting) => ['--set', setting])];
      const { status, stdout } = await run(name, ...args, '--json');
      if (stdout === '') console.warn(`No JSON from ${name} ${args.join(' ')}`);
      else runs.push({ args, status, keys: keyTypes(JSON.parse(stdout)) });
    }
  }
  studies[name] = { examples, files, paths: settingPaths((await run(name, '--help')).stdout), runs };
}
writeFileSync(`test/frozen/${version}-answers/commands.json`, `${JSON.stringify(studies, null, 1)}\n`);

for (const sample of readdirSync(`test/frozen/${version}`).filter((file) => /\.(json|png|svg)$/.test(file))) {
  const { stdout } = await run('run', `test/frozen/${version}/${sample}`, '--json');
  writeFileSync(`test/frozen/${version}-answers/${sample}.json`, `${JSON.stringify(JSON.parse(stdout))}\n`);
}
