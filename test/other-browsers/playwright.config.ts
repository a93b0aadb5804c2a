import { defineConfig } from '@playwright/test';

// Playwright only runs the tests here: it cannot drive Debian's builds of these browsers.
export default defineConfig({
  outputDir: '../../test-results/other-browsers',
  timeout: 180_000,
  expect: { timeout: 60_000 },
  workers: 2,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  projects: [{ name: 'firefox' }, { name: 'webkit' }],
});
