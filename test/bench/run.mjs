// `npm run bench [name...]` bundles the benchmarks as the product is bundled, then runs each in a fresh process.
import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { build } from 'vite';

const wanted = process.argv.slice(2);
const names = readdirSync('test/bench')
  .filter((file) => file.endsWith('.bench.ts'))
  .map((file) => file.replace('.bench.ts', ''))
  .filter((name) => wanted.length === 0 || wanted.some((part) => name.includes(part)));
if (names.length === 0) throw new Error(`No benchmark's name contains ${wanted.join(' or ')}.`);

const outDir = `node_modules/.cache/bench-${process.pid}`;
await build({
  configFile: false,
  logLevel: 'warn',
  publicDir: false,
  build: {
    ssr: true,
    outDir,
    rolldownOptions: {
      input: Object.fromEntries(names.map((name) => [name, `test/bench/${name}.bench.ts`])),
      output: { entryFileNames: '[name].mjs', chunkFileNames: 'parts/[name]-[hash].mjs' },
    },
  },
});

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
for (const name of names) {
  console.log(`\n${name}`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', `${outDir}/${name}.mjs`], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
rmSync(outDir, { recursive: true });
