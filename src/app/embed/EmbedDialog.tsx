import { Code, Link } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import type { Scenario } from '../../formats/scenario';
import type { Screen, ViewListing } from '../../labs/shared/screen';
import { PAGE } from '../../text/language';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { Choice } from '../../ui/controls/Choice';
import { NumberField } from '../../ui/controls/NumberField';
import { TextInput } from '../../ui/controls/TextInput';
import { Toggle } from '../../ui/controls/Toggle';
import { Dialog } from '../../ui/layout/Dialog';
import { addressToShare } from '../../ui/page-language';
import { useAppearance } from '../../ui/theme/appearance';
import { LocalHint, useCopying } from '../copying';
import { packWithin } from '../links';
import { findListing } from '../screens';
import { screenScenario } from '../sharing';
import { embedRoute, MAX_EMBED_CHARACTERS, MAX_EMBED_CONTROLS } from './address';
import './embed-dialog.css';
import { EmbedPreview } from './EmbedPreview';
import { offeredControls } from './offered-controls';
import { snippetOf } from './snippet';

const SIZES = [
  { label: t('Course page'), value: { width: 800, height: 640 } },
  { label: t('Slide'), value: { width: 1120, height: 630 } },
  { label: t('Phone'), value: { width: 390, height: 720 } },
];
const PIXELS = { integer: true, min: 320, max: 4000, step: 10, unit: 'px' };

function unpinnedScenario(store: Screen['store']): Scenario {
  const scenario = screenScenario(store);
  const own = { ...scenario.screens[store.screen], pinned: null };
  return { ...scenario, screens: { ...scenario.screens, [store.screen]: own } };
}

interface Props {
  screen: Screen;
  view: ViewListing;
  packedScenario: string;
}

function EmbedForm({ screen: { store }, view, packedScenario }: Props): ReactElement {
  const [offered] = useState(offeredControls);
  const [picked, setPicked] = useState(offered.filter(({ isUsual }) => isUsual));
  const [size, setSize] = useState(SIZES[0].value);
  const [followsReader, setFollowsReader] = useState(false);
  const usualTitle = `${findListing(store.screen)?.title} · ${view.label} · Power Market Lab`;
  const [title, setTitle] = useState(usualTitle);
  const theme = useAppearance((appearance) => appearance.theme);
  const { copy, status } = useCopying();

  const route = embedRoute(`${store.screen}/${view.id}`, {
    controls: picked.map(({ name }) => name),
    settings: picked.some(({ isSetting }) => isSetting),
    theme: followsReader ? null : theme,
    packedScenario,
  });
  const frame = { address: addressToShare(route, followsReader ? undefined : PAGE.tag), title, ...size };
  const snippet = snippetOf(frame);
  return (
    <div className="embed-form">
      <div className="stack">
        <fieldset>
          <legend>{t('Controls that readers get')}</legend>
          {offered.map((control) => (
            <label key={control.name}>
              <input
                type="checkbox"
                checked={picked.includes(control)}
                disabled={picked.length >= MAX_EMBED_CONTROLS && !picked.includes(control)}
                onChange={({ target }) =>
                  setPicked(
                    offered.filter((one) => (one === control ? target.checked : picked.includes(one))),
                  )
                }
              />
              {control.label}
            </label>
          ))}
        </fieldset>
        <p className="hint">{t('Settings that you unfold before pressing Share are listed too.')}</p>
        <Choice label={t('Size')} options={SIZES} value={size} onChange={setSize} />
        <div className="embed-size">
          <NumberField
            label={t('Width')}
            {...PIXELS}
            value={size.width}
            onChange={(width: number) => setSize({ ...size, width })}
          />
          <NumberField
            label={t('Height')}
            {...PIXELS}
            value={size.height}
            onChange={(height: number) => setSize({ ...size, height })}
          />
        </div>
        <Toggle
          label={t('Use each reader’s own language and theme')}
          value={followsReader}
          onChange={setFollowsReader}
        />
        <label className="embed-title">
          {t('Title for screen readers')}
          <TextInput
            label={t('Title for screen readers')}
            value={title}
            onChange={(text) => setTitle(text.trim() || usualTitle)}
          />
        </label>
      </div>
      <div className="stack">
        <EmbedPreview {...frame} />
        <input
          className="input"
          aria-label={t('HTML to paste into your page')}
          readOnly
          value={snippet}
          onFocus={(event) => event.target.select()}
        />
        <div className="row">
          <Button icon={Code} variant="primary" onClick={() => copy(snippet)}>
            {t('Copy the HTML')}
          </Button>
          <Button icon={Link} onClick={() => copy(frame.address)}>
            {t('Copy the address alone')}
          </Button>
          {status}
        </div>
        <LocalHint />
      </div>
    </div>
  );
}

export default function EmbedDialog({ screen, onClose }: { screen: Screen; onClose(): void }): ReactElement {
  const { store, views } = screen;
  const view = views.find(({ id }) => id === store.get().view) ?? views[0];
  // Taken once, so that a running animation does not reload the preview.
  const packedScenario = useMemo(() => packWithin(unpinnedScenario(store), MAX_EMBED_CHARACTERS), [store]);
  const fits = !view.whyNoEmbed && packedScenario;
  return (
    <Dialog title={t('Embed this view')} wide={!!fits} onClose={onClose}>
      {fits ? (
        <EmbedForm {...{ screen, view, packedScenario }} />
      ) : (
        <p>
          {view.whyNoEmbed ??
            t('This screen is too large to embed. Save the experiment as a file and share that.')}
        </p>
      )}
    </Dialog>
  );
}
