#!/usr/bin/env node
import { runCommand } from './run-command';

let shownPercent = -1;

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());

process.exitCode = await runCommand(process.argv.slice(2), {
  print: (text) => console.log(text),
  warn: (text) => console.error(text),
  showProgress(fraction) {
    const step = process.stderr.isTTY ? 1 : 10;
    const percent = step * Math.floor((100 * fraction) / step);
    // Quick runs finish without any.
    if (percent === shownPercent || process.uptime() < 1) return;
    shownPercent = percent;
    process.stderr.write(process.stderr.isTTY ? `${percent}%\r` : `${percent}%\n`);
  },
});
