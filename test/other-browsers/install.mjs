// Installs the Debian packages that these tests need, where they are missing.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const PACKAGE_OF = {
  'firefox-esr': 'firefox-esr',
  WebKitWebDriver: 'webkit2gtk-driver',
  Xvfb: 'xvfb',
  pdftoppm: 'poppler-utils',
  'rsvg-convert': 'librsvg2-bin',
};

const isOnPath = (command) =>
  process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, command)));
const missingCommands = () => Object.keys(PACKAGE_OF).filter((command) => !isOnPath(command));

function fail(cause) {
  console.error(
    `The tests in Firefox and WebKit need ${missingCommands().join(', ')} on the PATH. ${cause}\n` +
      'Install them and run this again, or run it in a Debian container. `npm test` needs none of them.',
  );
  process.exit(1);
}

/** Speaks only if it fails, since it may run beside other work. */
function aptGet(...args) {
  const call = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-o', 'DPkg::Lock::Timeout=120', ...args];
  if (process.getuid() !== 0) call.unshift('sudo');
  const { status, stdout, stderr } = spawnSync(call[0], call.slice(1), { encoding: 'utf8' });
  if (status !== 0) console.error(stdout, stderr);
  return status === 0;
}

const packages = missingCommands().map((command) => PACKAGE_OF[command]);
if (packages.length > 0) {
  if (!isOnPath('apt-get')) fail('They are installed with apt-get, which this system lacks.');
  if (process.getuid() !== 0 && !isOnPath('sudo')) fail('Installing them takes root or sudo.');
  console.log(`Installing ${packages.join(', ')} with apt-get.`);
  // One source that cannot be reached fails the update, though the others may hold all that is needed.
  aptGet('update');
  if (!aptGet('install', '--yes', '--no-install-recommends', ...packages) || missingCommands().length > 0)
    fail('apt-get could not install them.');
}
