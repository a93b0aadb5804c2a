import { refusal } from '../../text/explain';
import { t } from '../../text/t';
import type { Theme } from '../../ui/theme/palette';

export const EMBED_VERSION = 1;
/** Longer than a link may be, since it is not sent by mail, and what follows the # never reaches a server. */
export const MAX_EMBED_CHARACTERS = 200_000;
export const MAX_EMBED_CONTROLS = 200;
/** Among the controls, it stands for clicking and dragging in the picture itself. */
export const PICTURE = 'picture';

/** What an embed's address says. It stands in other people's pages, so it is only ever added to. */
export interface Embed {
  /** By their `control` names. */
  controls: string[];
  /** Some of them are among the folded settings. */
  settings: boolean;
  /** Null follows the reader's. */
  theme: Theme | null;
  packedScenario: string;
}

/** `place` is SCREEN/VIEW, and lets the page fetch that code early. The scenario comes last, so that a cut fails its checksum. */
export function embedRoute(place: string, { controls, settings, theme, packedScenario }: Embed): string {
  const fields = [
    `embed=${EMBED_VERSION}`,
    `controls=${controls.map(encodeURIComponent).join(',')}`,
    settings && 'settings=1',
    theme && `theme=${theme}`,
    // Not `s`, which a release without embeds would take for a link, and save.
    `scenario=${packedScenario}`,
  ];
  return `#/${place}?${fields.filter(Boolean).join('&')}`;
}

/** Throws a FailureError that says what is wrong with it. */
export function readEmbedRoute(hash: string): Embed {
  // An address that was copied out of the snippet is still escaped.
  const fields = new URLSearchParams(hash.slice(hash.indexOf('?')).replaceAll('&amp;', '&'));
  const version = Number(fields.get('embed'));
  if (Number.isInteger(version) && version > EMBED_VERSION)
    throw refusal(
      t(
        'It was made by a newer version of Power Market Lab than this site has (embed format {version}; this one reads up to {newestKnown}).',
        { version, newestKnown: EMBED_VERSION },
      ),
    );
  const packedScenario = fields.get('scenario');
  if (version !== EMBED_VERSION || !packedScenario)
    throw refusal(t('Part of its address is missing or was changed. Copy it from Share again.'));
  if (packedScenario.length > MAX_EMBED_CHARACTERS)
    throw refusal(
      t('It is longer than the limit of {limit, number} characters.', { limit: MAX_EMBED_CHARACTERS }),
    );
  const controls = (fields.get('controls') ?? '').split(',').filter(Boolean);
  if (controls.length > MAX_EMBED_CONTROLS)
    throw refusal(t('It names more than {limit, number} controls.', { limit: MAX_EMBED_CONTROLS }));
  const theme = fields.get('theme');
  return {
    controls,
    settings: fields.get('settings') === '1',
    theme: theme === 'light' || theme === 'dark' ? theme : null,
    packedScenario,
  };
}
