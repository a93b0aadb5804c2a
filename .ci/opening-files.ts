// Fetches what a route's first result needs side by side, where the browser would find it one import after another.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

const DEFAULT_SCREEN = 'chaos';
const MAIN = '/src/app/main.tsx';

interface Opening {
  view: string;
  screenFiles: string[];
  viewFiles: string[];
  workerFiles: string[];
}

export function reached<Item>(roots: Item[], next: (item: Item) => Item[]): Set<Item> {
  const found = new Set(roots);
  for (const item of found) next(item).forEach((other) => found.add(other));
  return found;
}

/** The files that must have arrived before the module whose path ends so can run. */
function filesFor(bundle: Rolldown.OutputBundle, path: string): string[] {
  const roots = Object.values(bundle).filter(
    (file) => file.type === 'chunk' && file.moduleIds.some((id) => id.endsWith(path)),
  );
  if (roots.length === 0) throw new Error(`No chunk holds ${path}.`);
  return [...reached(roots, (chunk) => chunk.imports.map((name) => bundle[name]))].flatMap((chunk) => [
    chunk.fileName,
    ...(chunk.viteMetadata?.importedCss ?? []),
  ]);
}

/** Runs in the page, ahead of every other script. It only fetches: a module still runs when it is imported. */
function fetchAhead(shell: string[], font: string, openings: Record<string, Opening>, usual: string): void {
  const hint = (file: string, how: object): HTMLLinkElement =>
    document.head.appendChild(
      Object.assign(document.createElement('link'), { href: file, crossOrigin: '' }, how),
    );
  const preload = (file: string): HTMLLinkElement =>
    hint(file, file.endsWith('.css') ? { rel: 'preload', as: 'style' } : { rel: 'modulepreload' });
  const [screen, view] = location.hash.replace(/^#\/?|\?.*/g, '').split('/');
  const opening = openings[screen] ?? openings[usual];
  const [main] = shell.map(preload);
  opening.screenFiles.forEach(preload);
  if (!view || view === opening.view) opening.viewFiles.forEach(preload);
  // These would hold the main module up. They have the line to themselves while it runs.
  main.onload = () => {
    hint(font, { rel: 'preload', as: 'font' });
    for (const file of opening.workerFiles) hint(file, { rel: 'prefetch' });
  };
  // The first use of each loads the browser's locale data. Here the page has nothing else to do.
  setTimeout(() =>
    [Intl.NumberFormat, Intl.DateTimeFormat, Intl.PluralRules].forEach((kind) =>
      kind.supportedLocalesOf('en'),
    ),
  );
}

/** A plugin for the page's build, and one for the workers' build, which tells it their files. */
export function openingFiles(): { page: Plugin; worker: () => Plugin } {
  const studyFiles = new Map<string, string[]>();
  const worker = (): Plugin => ({
    name: 'study-files',
    generateBundle(_, bundle) {
      for (const id of this.getModuleIds())
        if (id.endsWith('.study.ts'))
          studyFiles.set(basename(id, '.study.ts'), [
            ...filesFor(bundle, '/study.worker.ts'),
            ...filesFor(bundle, id),
          ]);
    },
  });

  function script(bundle: Rolldown.OutputBundle): string {
    const openings: Record<string, Opening> = {};
    const shell = filesFor(bundle, MAIN);
    const listings = Object.values(bundle)
      .flatMap((file) => file.moduleIds ?? [])
      .filter((id) => /\/src\/labs\/[^/]+\/listing\.ts$/.test(id));
    for (const listing of listings) {
      const screen = listing.replace(/listing\.ts$/, 'screen.ts');
      const [, view] = /import\('\.\/views\/([\w-]+)\.view'\)/.exec(readFileSync(screen, 'utf8'));
      const [, studies = ''] = /firstStudies: \[(.*?)\]/s.exec(readFileSync(listing, 'utf8')) ?? [];
      const screenFiles = filesFor(bundle, screen).filter((file) => !shell.includes(file));
      openings[listing.split('/').at(-2)] = {
        view,
        screenFiles,
        viewFiles: filesFor(bundle, listing.replace(/listing\.ts$/, `views/${view}.view.tsx`)).filter(
          (file) => !shell.includes(file) && !screenFiles.includes(file),
        ),
        workerFiles: [...new Set((studies.match(/[\w-]+/g) ?? []).flatMap((name) => studyFiles.get(name)))],
      };
    }
    const font = Object.keys(bundle).find((name) => name.includes('inter-latin-wght'));
    return `(${fetchAhead})(...${JSON.stringify([shell, font, openings, DEFAULT_SCREEN])})`;
  }

  const page: Plugin = {
    name: 'opening-files',
    apply: 'build',
    transformIndexHtml: {
      order: 'post',
      // Before the stylesheet, which a script would wait for, and after the character set, which must come early.
      handler: (html, { bundle }) =>
        html.replace('</title>', () => `</title><script>${script(bundle)}</script>`),
    },
  };
  return { page, worker };
}
