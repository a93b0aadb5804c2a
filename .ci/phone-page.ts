// The phones' page is built apart, into one file, so that it shares no chunk with the app and costs one request.
// A phone in another language makes one more, for just the messages of that page.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { build, type Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { messagesIn } from './extract-messages.mjs';

const ROOT = 'src/labs/class/phone';
const CATALOGUES = 'src/text/catalogues';

export const phonePage: Plugin = {
  name: 'phone-page',
  async generateBundle() {
    const tags = readdirSync(CATALOGUES)
      .filter((name) => name.endsWith('.json') && name !== 'en.json')
      .map((name) => basename(name, '.json'));
    let sources: string[] = [];
    const listSources: Plugin = {
      name: 'list-sources',
      buildEnd() {
        sources = [...this.getModuleIds()].filter(
          (id) => /\.tsx?$/.test(id) && !id.includes('/node_modules/'),
        );
      },
    };
    const { output } = await build({
      root: ROOT,
      configFile: false,
      logLevel: 'warn',
      define: { PHONE_LANGUAGES: JSON.stringify(tags) },
      plugins: [react(), listSources, viteSingleFile()],
      build: { write: false, target: 'es2020', rolldownOptions: { input: resolve(ROOT, 'join.html') } },
    });
    const { source } = output.find(({ fileName }) => fileName === 'join.html');
    this.emitFile({ type: 'asset', fileName: 'join.html', source });

    const messages = messagesIn(sources);
    for (const tag of tags) {
      const catalogue = JSON.parse(readFileSync(`${CATALOGUES}/${tag}.json`, 'utf8'));
      this.emitFile({
        type: 'asset',
        fileName: `join.${tag}.json`,
        source: JSON.stringify(catalogue, messages),
      });
    }
  },
};
