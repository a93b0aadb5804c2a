import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import type { UserConfig } from 'vite';

const site: UserConfig = {
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: { outDir: 'dist/site', chunkSizeWarningLimit: 1000 },
  optimizeDeps: { entries: ['index.html', 'src/**/*.{ts,tsx}', '!src/cli/**'] },
};

const commandLine: UserConfig = {
  publicDir: false,
  ssr: { noExternal: true, external: ['highs'] },
  build: { ssr: 'src/cli/main.ts', outDir: 'dist/cli', target: 'node20' },
};

export default defineConfig(({ mode }) => ({
  ...(mode === 'cli' ? commandLine : site),
  test: { include: ['test/unit/**/*.test.ts'], testTimeout: 120_000, isolate: false },
}));
