// Runs the given commands side by side, since each keeps only one core busy. It fails if any of them does.
// With --spare-time they take only what other work leaves of the processor.
import { spawn } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  options: { 'spare-time': { type: 'boolean' } },
  allowPositionals: true,
});
if (values['spare-time']) setPriority(constants.priority.PRIORITY_LOW);

for (const command of positionals)
  spawn(command, { shell: true, stdio: 'inherit' }).on('close', (status) => {
    if (status !== 0) process.exitCode = 1;
  });
