import type { Root } from 'react-dom/client';
import { MAX_NAME_LENGTH } from '../../formats/experiment';
import { MAX_LINK_MEGABYTES, unpackScenario } from '../../formats/packed-scenario';
import type { Screen } from '../../labs/shared/screen';
import { explainError } from '../../text/explain';
import { shortList } from '../../text/lists';
import { t } from '../../text/t';
import { notify } from '../../ui/notices';
import { useAppearance } from '../../ui/theme/appearance';
import { look } from '../../workspace/open-experiment';
import { loadScreen } from '../screens';
import { readEmbedRoute } from './address';
import './embed.css';
import { EmbedPage, Unshowable } from './EmbedPage';

/** Makes it the open experiment, which nothing here saves. */
async function open(packedScenario: string): Promise<Screen> {
  const { experiment, unknown } = unpackScenario(packedScenario, MAX_LINK_MEGABYTES);
  const screens = { ...experiment.screens };
  for (const [id, work] of Object.entries(screens)) {
    unknown.push(...(await loadScreen(id)).store.read(work.input).unknown);
    // A screen that counts as untouched would trade this state for a view's own example.
    screens[id] = { ...work, edited: Object.keys(work.input) };
  }
  look({ ...experiment, screens, lesson: null });
  if (unknown.length > 0)
    notify(
      'problem',
      t(
        'This was made by a newer version of Power Market Lab. The results here take no account of: {fields}.',
        {
          fields: shortList(unknown.map((path) => path.slice(0, MAX_NAME_LENGTH))),
        },
      ),
    );
  return loadScreen(experiment.screen);
}

export async function startEmbed(root: Root): Promise<void> {
  try {
    const embed = readEmbedRoute(location.hash);
    if (embed.theme) useAppearance.setState({ theme: embed.theme });
    root.render(<EmbedPage embed={embed} screen={await open(embed.packedScenario)} />);
  } catch (error) {
    root.render(<Unshowable cause={explainError(error)} />);
  }
}
