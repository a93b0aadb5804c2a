import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { type Plugin, type UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig } from 'vitest/config';
import { fewChunks } from './.ci/few-chunks.ts';
import { openingFiles } from './.ci/opening-files.ts';
import { phonePage } from './.ci/phone-page.ts';
import { PALETTES } from './src/ui/theme/palette.ts';
import { fixedImports } from './test/support/fixed-imports.ts';

/** KaTeX lists each font in three formats, and every current browser takes the first. */
const onlyWoff2: Plugin = {
  name: 'only-woff2',
  enforce: 'pre',
  transform: (css, id) =>
    id.endsWith('katex.min.css') ? css.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '') : null,
};

/**
 * The page fetches the solver for all workers, so the loader's own reference would bundle a second copy. Its import for
 * Node would only cause a warning.
 */
const oneHighsBinary = (): Plugin => ({
  name: 'one-highs-binary',
  enforce: 'pre',
  transform: (code, id) =>
    id.includes('highs/build/highs.mjs')
      ? code
          .replace('new URL("highs.wasm",import.meta.url).href', '""')
          .replace('import("node:module")', 'null')
      : null,
});

const offline = (): Plugin[] =>
  VitePWA({
    // The page registers it once its first result is drawn, which would otherwise share the line with every other file.
    injectRegister: false,
    manifest: {
      name: 'Power Market Lab',
      short_name: 'Market Lab',
      theme_color: PALETTES.light.surface,
      background_color: PALETTES.light.page,
      icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
    },
    workbox: {
      globPatterns: ['**/*.{html,js,css,wasm,woff2,ttf}'],
      // It has to match the server that it talks to, and is of no use without one.
      globIgnores: ['join.html'],
      maximumFileSizeToCacheInBytes: 8 * 2 ** 20,
      // The first visit is covered at once. A new release waits for the old tabs to close, so none loses its files.
      clientsClaim: true,
      navigateFallback: null,
      ignoreURLParametersMatching: [/^(lang|currency)$/, /^utm_/, /^fbclid$/],
    },
  });

function site(): UserConfig {
  const opening = openingFiles();
  return {
    base: './',
    plugins: [
      react(),
      onlyWoff2,
      phonePage,
      fewChunks(/app\/main\.tsx$/, /chaos\/(screen\.ts|views\/diagram\.view\.tsx)$/),
      opening.page,
      offline(),
    ],
    worker: {
      format: 'es',
      plugins: () => [
        oneHighsBinary(),
        fewChunks(/study\.worker\.ts$/, /\/(bifurcation|orbit)\.study\.ts$/),
        opening.worker(),
      ],
    },
    build: { outDir: 'dist/site', chunkSizeWarningLimit: 1000 },
    optimizeDeps: { entries: ['index.html', 'src/**/*.{ts,tsx}', '!src/cli/**'], exclude: ['highs'] },
  };
}

const finishPage: Plugin = {
  name: 'finish-page',
  enforce: 'post',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      const icon = `data:image/svg+xml;base64,${readFileSync('public/icon.svg', 'base64')}`;
      const source = bundle['index.html'].source.replace('href="/icon.svg"', `href="${icon}"`);
      for (const name of Object.keys(bundle)) delete bundle[name];
      this.emitFile({ type: 'asset', fileName: 'power-market-lab.html', source });
    },
  },
};

const singleFile = (): UserConfig => ({
  publicDir: false,
  plugins: [react(), onlyWoff2, viteSingleFile(), finishPage],
  resolve: { alias: { './spawn': './spawn-inline', '/icon.svg': resolve('public/icon.svg') } },
  // A module worker never starts on file://.
  worker: { format: 'iife', plugins: () => [oneHighsBinary()] },
  build: { outDir: 'dist', emptyOutDir: false },
});

const commandLine = (): UserConfig => ({
  publicDir: false,
  ssr: { noExternal: true, external: ['highs'] },
  // Every chunk stays beside main.js, since any of them may look for ../site.
  build: { ssr: 'src/cli/main.ts', outDir: 'dist/cli', assetsDir: '', target: 'node20' },
});

const unitTests = (): UserConfig => ({ plugins: [fixedImports] });

export default defineConfig(({ mode }) => ({
  ...({ cli: commandLine, 'single-file': singleFile, test: unitTests }[mode] ?? site)(),
  test: {
    include: ['test/unit/**/*.test.ts'],
    setupFiles: ['test/support/english-failures.ts'],
    testTimeout: 120_000,
    isolate: false,
    maxWorkers: 2,
  },
}));
