// Builds, unless nothing has changed since it last did. npm runs `prepare` twice when it installs from a git URL.
import { execSync } from 'node:child_process';
import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const STAMP = 'node_modules/.cache/prepared';
const FOLDERS = ['src', 'public', '.ci', 'dist'];
const FILES = ['index.html', 'vite.config.ts', 'tsconfig.json', 'package.json', 'package-lock.json'];

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs;
const inside = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
const isOlderThanStamp = (path) => changedAt(path) <= changedAt(STAMP);

if (![...FOLDERS, ...FILES].every(isOlderThanStamp) || !FOLDERS.flatMap(inside).every(isOlderThanStamp)) {
  execSync('npm run build', { stdio: 'inherit' });
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, '');
}
