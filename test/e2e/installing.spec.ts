import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { joinAs, startServer, teach } from '../support/class-client';
import { expect, settled, test } from './fixtures';

// What `npm test` passes down would make the inner npm act on this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package|lifecycle)/.test(name)),
);
const run = async (cwd, command, ...args) => (await promisify(execFile)(command, args, { cwd, env })).stdout;

const statusOf = (port, path) =>
  new Promise((resolve, reject) =>
    get({ host: '127.0.0.1', port, path }, (response) => resolve(response.resume().statusCode)).on(
      'error',
      reject,
    ),
  );

const SOURCES = {
  'a packed tarball': async (folder) => {
    const name = await run('.', 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder);
    return join(folder, name.trim().split('\n').at(-1));
  },
  'a git URL': () => {
    test.skip(!existsSync('.git'), 'This copy is not a git checkout.');
    return `git+${pathToFileURL('.').href}`;
  },
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(
    `installed from ${name}, the command runs studies, hosts a class and serves only the site`,
    { tag: name === 'a git URL' ? '@install' : [] },
    async ({ page }) => {
      test.skip(process.platform === 'win32', 'It starts commands without a shell.');
      test.setTimeout(300_000);
      const folder = mkdtempSync(join(tmpdir(), 'market-lab-'));
      writeFileSync(join(folder, 'package.json'), '{}');
      await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', await source(folder));
      const command = join(folder, 'node_modules/.bin/power-market-lab');

      const day = JSON.parse(await run(folder, command, 'reserves', 'six-unit-day', '--json'));
      expect(day.cost).toBeCloseTo(253980.97, 2);

      const hosted = await startServer(
        ['congested-class', '--port', '0', '--data', join(folder, 'class')],
        [command],
      );
      try {
        await page.goto(hosted.joinUrl);
        await expect(page.getByLabel('Class code')).toHaveValue(hosted.code);
        const [student, teacher] = [await joinAs(hosted, 'Ana'), await teach(hosted)];
        await teacher.next();
        await teacher.next();
        expect((await student.state(({ phase }) => phase === 'results')).profit).toBeGreaterThan(0);
      } finally {
        await hosted.kill();
      }

      const server = spawn(command, ['--port', '0'], { cwd: folder });
      try {
        const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, 'data'));
        await page.goto(address);
        await settled(page);
        for (const path of ['/../cli/main.js', '/%2e%2e/%2e%2e/package.json', '/assets/', '/%']) {
          expect(await statusOf(port, path), path).toBe(404);
        }
      } finally {
        await page.goto('about:blank');
        server.kill();
        rmSync(folder, { recursive: true });
      }
    },
  );
}
