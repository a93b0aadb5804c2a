// Messages are worded as their modules load, so the catalogue has to be here before any of them.
import { CATALOGUES } from '../text/catalogues';
import { startLanguage } from '../ui/page-language';

void startLanguage(Object.keys(CATALOGUES), (tag) => CATALOGUES[tag]()).then(async (missing) => {
  const { reportMissingLanguage } = await import('./main');
  if (missing) reportMissingLanguage(missing);
});
