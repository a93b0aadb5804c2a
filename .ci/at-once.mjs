// Runs the given commands side by side, since each keeps only one core busy. It fails if any of them does.
import { spawn } from 'node:child_process';

for (const command of process.argv.slice(2))
  spawn(command, { shell: true, stdio: 'inherit' }).on('close', (status) => {
    if (status !== 0) process.exitCode = 1;
  });
