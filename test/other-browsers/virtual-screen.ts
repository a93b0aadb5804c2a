import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from 'fast-png';

/** Where an X window dump keeps the sizes of its parts. */
const XWD = { headerBytes: 0, lineBytes: 48, colours: 76, bytesPerColour: 12 };

/** Starts an X server that keeps its pixels in a file of `folder`. */
export async function virtualScreen(folder) {
  const options = ['-displayfd', '1', '-screen', '0', '1600x1200x24', '-nolisten', 'tcp', '-nocursor'];
  const server = spawn('Xvfb', [...options, '-fbdir', folder], { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(server.stdout, 'data');

  function screenshot({ x, y, width, height }) {
    const dump = readFileSync(join(folder, 'Xvfb_screen0'));
    const start = dump.readUInt32BE(XWD.headerBytes) + dump.readUInt32BE(XWD.colours) * XWD.bytesPerColour;
    const line = dump.readUInt32BE(XWD.lineBytes);
    const data = Buffer.alloc(width * height * 3);
    for (let row = 0; row < height; row++)
      for (let column = 0; column < width; column++) {
        const colour = dump.readUIntLE(start + (y + row) * line + (x + column) * 4, 3);
        data.writeUIntBE(colour, (row * width + column) * 3, 3);
      }
    return Buffer.from(encode({ width, height, channels: 3, data }, { zlib: { level: 0 } }));
  }
  return { display: `:${String(number).trim()}`, screenshot, close: () => server.kill() };
}
