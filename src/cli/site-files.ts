import { readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join, sep } from 'node:path';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html;charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
  '.webmanifest': 'application/manifest+json',
};
const ALREADY_COMPRESSED = ['.png', '.woff2'];
/** The build writes the service worker last, once it has listed every other file. */
const WRITTEN_LAST = 'sw.js';
const SETTLED_MS = 300;

export interface SiteFile {
  type: string;
  bytes: Buffer;
  compresses: boolean;
  compressed: Record<string, Promise<Buffer>>;
}

/** A built site, held in memory. It moves on to a newer build only once that is whole. */
export class SiteFiles {
  private files = new Map<string, SiteFile>();
  private builtAt: number | undefined;
  private readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
    this.read();
  }

  find(path: string): SiteFile | undefined {
    if (!path.startsWith('/assets/')) this.followRebuild();
    return this.files.get(path);
  }

  private finishedAt(): number | undefined {
    return statSync(join(this.folder, WRITTEN_LAST), { throwIfNoEntry: false })?.mtimeMs;
  }

  private followRebuild(): void {
    try {
      const finishedAt = this.finishedAt();
      if (finishedAt && finishedAt !== this.builtAt && Date.now() - finishedAt > SETTLED_MS) this.read();
    } catch {
      // Another build is clearing the folder. The last whole one stays up.
    }
  }

  private read(): void {
    const builtAt = this.finishedAt();
    // Open tabs still ask for the older build's scripts, whose names are their hashes.
    const files = new Map([...this.files].filter(([path]) => path.startsWith('/assets/')));
    for (const name of readdirSync(this.folder, { recursive: true, encoding: 'utf8' })) {
      const [file, path] = [join(this.folder, name), `/${name.replaceAll(sep, '/')}`];
      if (files.has(path) || !statSync(file).isFile()) continue;
      files.set(path, {
        type: CONTENT_TYPES[extname(name)] ?? 'application/octet-stream',
        bytes: readFileSync(file),
        compresses: !ALREADY_COMPRESSED.includes(extname(name)),
        compressed: {},
      });
    }
    if (this.files.size > 0 && this.finishedAt() !== builtAt) return;
    [this.files, this.builtAt] = [files, builtAt];
  }
}
