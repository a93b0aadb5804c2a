import { defineConfig } from '@playwright/test';
import { browserLaunchOptions } from './test/support/browser.ts';

// APP_URL points the tests at a server that is already running, such as `npm run dev`.
const runningApp = process.env.APP_URL;
// TEST_PORT lets two checkouts run their tests at once.
const PORT = Number(process.env.TEST_PORT ?? 4817);

export default defineConfig({
  testDir: 'test/e2e',
  outputDir: process.env.RESULTS_DIR ?? 'test-results',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  fullyParallel: true,
  workers: runningApp ? 1 : 2,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: {
    baseURL: runningApp ?? `http://127.0.0.1:${PORT}/`,
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
    launchOptions: await browserLaunchOptions(),
  },
  webServer: runningApp ? undefined : { command: `node dist/cli/main.js --port ${PORT}`, port: PORT },
});
