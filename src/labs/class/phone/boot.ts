// Messages are worded as their modules load, so the catalogue has to be here before any of them.
import { startLanguage } from '../../../ui/page-language';

/** Filled in by the build, which also cuts each catalogue down to this page's messages. */
declare const PHONE_LANGUAGES: string[];

/** A student is better off in English than waiting. */
const PATIENCE_MS = 8000;

async function load(tag: string): Promise<Record<string, string>> {
  const request = new AbortController();
  setTimeout(() => request.abort(), PATIENCE_MS);
  return (await fetch(`join.${tag}.json`, { signal: request.signal })).json();
}

void startLanguage(PHONE_LANGUAGES, load).then(async (missing) => (await import('./main')).start(missing));
