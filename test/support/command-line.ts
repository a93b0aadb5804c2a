import { runCommand } from '../../src/cli/run-command';

/** Runs the command line in this process. */
export async function commandLine(...args) {
  let stdout = '';
  let stderr = '';
  const status = await runCommand(args, {
    print: (text) => (stdout += `${text}\n`),
    warn: (text) => (stderr += `${text}\n`),
    showProgress: () => {},
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}
