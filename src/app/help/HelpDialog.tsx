import type { ReactElement } from 'react';
import type { Screen } from '../../labs/shared/screen';
import { PAGE } from '../../text/language';
import { t } from '../../text/t';
import { Dialog } from '../../ui/layout/Dialog';
import { Fold } from '../../ui/layout/Fold';
import type { Term } from '../../ui/terms/term';
import { useShownScreen } from '../route';
import { findListing } from '../screens';
import './help.css';
import { KEY_GROUPS } from './keys';
import { helpFor } from './screen-help';

const ALPHABET = new Intl.Collator(PAGE.tag, { ignorePunctuation: true });

function Keys(): ReactElement {
  return (
    <div className="help-columns">
      {KEY_GROUPS.map(({ where, rows }) => (
        <section key={where}>
          <h3>{where}</h3>
          <dl className="help-keys">
            {rows.map(([keys, does]) => (
              <div key={does}>
                <dt>
                  {keys.map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </dt>
                <dd>{does}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </div>
  );
}

function Words({ terms }: { terms: Term[] }): ReactElement {
  const sorted = [...terms].sort((a, b) => ALPHABET.compare(a.name, b.name));
  return (
    <dl className="help-columns help-words">
      {sorted.map(({ name, definition }) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{definition}</dd>
        </div>
      ))}
    </dl>
  );
}

function OnShow({ screen: { store, views } }: { screen: Screen }): ReactElement {
  const help = helpFor(store.screen);
  const view = store.use((state) => views.find(({ id }) => id === state.view) ?? views[0]);
  const { shows, toTry } = help.views[view.id];
  return (
    <>
      <div className="help-on-show">
        <section>
          <h3>{findListing(store.screen)?.title}</h3>
          <p>{help.about}</p>
        </section>
        <section>
          <h3>{t('This view: {view}', { view: view.label })}</h3>
          <p>{shows}</p>
        </section>
        <section>
          <h3>{t('Try this')}</h3>
          <p>{toTry}</p>
        </section>
      </div>
      <p className="hint">
        {t(
          'The sentence above the picture says what the result means. A word with a dotted line under it opens its definition.',
        )}
      </p>
      <Fold title={t('Words on this screen')}>
        <Words terms={help.terms} />
      </Fold>
    </>
  );
}

export default function HelpDialog({ onClose }: { onClose(): void }): ReactElement {
  const screen = useShownScreen();
  return (
    <Dialog title={t('Help')} wide onClose={onClose}>
      <div className="help">
        {screen && <OnShow screen={screen} />}
        <Fold title={t('Keyboard')} startOpen>
          <Keys />
        </Fold>
      </div>
    </Dialog>
  );
}
