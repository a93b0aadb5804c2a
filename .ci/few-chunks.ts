// Left alone, the bundler splits the opening screen into some seventy chunks, and HTTP/1.1 fetches six at a time.
import type { Plugin } from 'vite';
import { reached } from './opening-files.ts';

const isGeneral = (id: string): boolean =>
  id.includes('/node_modules/') || /\/src\/(ui|formats|text|labs\/shared|studies\/[^/]+$)/.test(id);

/**
 * Makes three chunks: `shell` of all that `main` imports, `chaos` of what the `opening` modules need and no other subject
 * does, and `common` of the general parts that they share with other subjects.
 */
export function fewChunks(main: RegExp, opening: RegExp): Plugin {
  const chunkOf = new Map<string, string>();
  return {
    name: 'few-chunks',
    apply: 'build',
    buildEnd() {
      const modules = [...this.getModuleIds()].map((id) => this.getModuleInfo(id));
      const importsOf = (id: string): string[] => this.getModuleInfo(id).importedIds;
      const from = (isRoot: (module: (typeof modules)[number]) => boolean): Set<string> =>
        reached(
          modules.filter(isRoot).map(({ id }) => id),
          importsOf,
        );
      const isLazy = (id: string): boolean => this.getModuleInfo(id).dynamicImporters.length > 0;
      const shell = from(({ id }) => main.test(id));
      const entry = from(({ isEntry }) => isEntry);
      const elsewhere = from(({ id }) => isLazy(id) && !/\/src\/\w+\/chaos\//.test(id));
      // An entry that imports `main` lazily does so to run first, so nothing that it needs may share a chunk with it.
      const startsLater = [...shell].some((id) => !entry.has(id));
      for (const id of shell) if (!(startsLater && entry.has(id))) chunkOf.set(id, 'shell');
      for (const id of from(({ id }) => opening.test(id))) {
        if (shell.has(id)) continue;
        if (!elsewhere.has(id)) chunkOf.set(id, 'chaos');
        else if ([...reached([id], importsOf)].every((one) => shell.has(one) || isGeneral(one)))
          chunkOf.set(id, 'common');
      }
    },
    outputOptions: (options) => ({
      ...options,
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [{ debugName: 'few-chunks', name: (id) => chunkOf.get(id) ?? null }],
      },
    }),
  };
}
