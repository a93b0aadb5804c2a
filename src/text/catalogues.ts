import type { Catalogue } from './language';

const files = import.meta.glob<Catalogue>(['./catalogues/*.json', '!./catalogues/en.json'], {
  import: 'default',
});

/** Each translation by its file's name. It is fetched only when called for. */
export const CATALOGUES: Record<string, () => Promise<Catalogue>> = Object.fromEntries(
  Object.entries(files).map(([path, load]) => [path.replace(/^.*\/|\.json$/g, ''), load]),
);
