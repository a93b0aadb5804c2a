import { parseAst, type Plugin } from 'vite';

/** The only module whose export is assigned again later. */
const LIVE = /highs-source$/;

/**
 * Vitest turns each use of an import into a call to a getter, which makes numerical loops up to twice as slow as
 * in a build. This reads the engine's imports once, which is sound since there are no import circles. Lines keep their numbers.
 */
export const fixedImports: Plugin = {
  name: 'fixed-imports',
  enforce: 'post',
  transform(code, id) {
    if (!/\/src\/(engine|formats|studies)\/.*\.ts$/.test(id)) return null;
    for (const { type, source, specifiers, start, end } of parseAst(code).body.toReversed()) {
      if (type !== 'ImportDeclaration' || LIVE.test(source.value)) continue;
      if (specifiers.length === 0 || specifiers.some((one) => one.type !== 'ImportSpecifier')) continue;
      const names = specifiers.map(({ imported, local }) => `${imported.name}: ${local.name}`);
      const fixed = `import * as $${start} from ${source.raw}; const { ${names} } = $${start};`;
      code = code.slice(0, start) + fixed + code.slice(start, end).replace(/[^\n]/g, '') + code.slice(end);
    }
    return { code, map: null };
  },
};
