import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { browserLaunchOptions } from '../support/browser';

/** Builds and serves the site, and hands `work` a 1280×720 page and the site's address. */
export async function inBrowser(work) {
  const config = {
    logLevel: 'error',
    build: { outDir: 'node_modules/.cache/bench-site', emptyOutDir: true },
  };
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 4818 } });
  const browser = await chromium.launch(await browserLaunchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
    await work(page, server.resolvedUrls.local[0]);
  } finally {
    await browser.close();
    await server.close();
  }
}
