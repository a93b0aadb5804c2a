import { useId, useState, type FormEvent, type ReactElement } from 'react';
import { isCurrency, LONGEST_CURRENCY } from '../../formats/currency';
import { formatNumber } from '../../formats/numbers';
import { CATALOGUES } from '../../text/catalogues';
import { DOLLAR, ENGLISH, PAGE } from '../../text/language';
import { languageName } from '../../text/language-names';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { Choice } from '../../ui/controls/Choice';
import { Dialog } from '../../ui/layout/Dialog';
import { Verdict } from '../../ui/layout/Verdict';
import { SETTINGS } from '../../ui/page-language';
import { switchSettings } from './switch-settings';

const LANGUAGES = [ENGLISH, ...Object.keys(CATALOGUES)].map((tag) => ({
  value: tag,
  label: languageName(tag),
}));
const USUAL_CURRENCIES = [DOLLAR, '€', '£', '¥', '₹'].map((sign) => ({ value: sign, label: sign }));
const SAMPLE_PRICE = 42.5;

export default function LanguageDialog({ onClose }: { onClose(): void }): ReactElement {
  const [tag, setTag] = useState(PAGE.tag);
  const [typed, setTyped] = useState(PAGE.currency);
  const [wouldLoseWork, setWouldLoseWork] = useState(false);
  const [fieldId, noteId] = [useId(), useId()];
  const currency = typed.trim();
  const isValid = isCurrency(currency);

  async function apply(event: FormEvent): Promise<void> {
    event.preventDefault();
    const changed: [string, string][] = [];
    if (tag !== PAGE.tag) changed.push([SETTINGS.language, tag]);
    if (currency !== PAGE.currency) changed.push([SETTINGS.currency, currency]);
    if (changed.length === 0) onClose();
    else setWouldLoseWork(!(await switchSettings(changed)));
  }

  return (
    <Dialog title={t('Language and currency')} onClose={onClose}>
      <form className="stack language-form" onSubmit={apply}>
        <Choice label={t('Language')} value={tag} options={LANGUAGES} onChange={setTag} />
        <p className="hint">
          {t('Languages other than English are model-translated, and may hold mistakes.')}
        </p>
        <Choice label={t('Currency')} value={currency} options={USUAL_CURRENCIES} onChange={setTyped} />
        <div className="field">
          <label htmlFor={fieldId}>{t('Or any symbol or code')}</label>
          <input
            id={fieldId}
            className="input"
            autoComplete="off"
            spellCheck={false}
            aria-invalid={!isValid}
            aria-describedby={noteId}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        </div>
        <p id={noteId} className={isValid ? 'hint' : 'field-problem'} aria-live="polite">
          {isValid
            ? t(
                'Prices will read {price}. Only the label changes: no amount is converted. Your links and your class carry it to the students.',
                { price: `${formatNumber(SAMPLE_PRICE)} ${currency}/MWh` },
              )
            : t('Use up to {most} letters or currency signs, such as € or MXN.', { most: LONGEST_CURRENCY })}
        </p>
        {wouldLoseWork && (
          <Verdict tone="problem">
            {t(
              'This browser’s storage is full or blocked, so a reload would lose your work. Nothing was changed.',
            )}
          </Verdict>
        )}
        <footer>
          <p className="hint">{t('The page reloads, and your work stays.')}</p>
          <Button type="submit" variant="primary" disabled={!isValid}>
            {t('Apply')}
          </Button>
        </footer>
      </form>
    </Dialog>
  );
}
