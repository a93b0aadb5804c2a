import type { ReactElement } from 'react';
import type { StoredSeries } from '../../../formats/series/stored-series';
import { describeFlaw, notesOn } from '../../../studies/prices/file-sentences';
import { t } from '../../../text/t';
import { Hint } from '../../../ui/layout/Hint';
import { Panel } from '../../../ui/layout/Panel';
import { useOpeningOf } from '../opening';
import { Corrections, FirstRows } from './ReadingPreview';

function List({ items }: { items: string[] }): ReactElement {
  return (
    <ul className="prices-list">
      {items.map((item) => (
        <li key={item}>{item}</li>
      ))}
    </ul>
  );
}

export function Repairs({ file }: { file: StoredSeries }): ReactElement {
  const hasGaps = file.flaws.some(({ kind }) => ['gap', 'clock-gap', 'zero', 'unreadable'].includes(kind));
  return (
    <Panel title={t('Repairs')}>
      {file.flaws.length > 0 ? (
        <List items={file.flaws.map(describeFlaw)} />
      ) : (
        <p>{t('No gaps, repeats or clock changes were found.')}</p>
      )}
      {hasGaps && (
        <Hint>
          {t(
            'The chaos test bridges short gaps and closes up long ones. The forecast fills them from the past, and does not score them.',
          )}
        </Hint>
      )}
    </Panel>
  );
}

export function Understood({ file }: { file: StoredSeries }): ReactElement {
  const opening = useOpeningOf(file);
  return (
    <>
      <List items={notesOn(file)} />
      {opening && (
        <>
          <Corrections opening={opening} />
          <FirstRows opening={opening} />
        </>
      )}
    </>
  );
}

/* eslint-disable project/no-loose-text -- the publishers' proper names */
const PUBLISHERS = [
  ['ENTSO-E Transparency Platform', 'https://transparency.entsoe.eu', t('Europe')],
  ['SMARD', 'https://www.smard.de', t('Germany and its neighbours')],
  ['Elexon Insights', 'https://bmrs.elexon.co.uk', t('Great Britain')],
  ['OMIE', 'https://www.omie.es', t('Spain and Portugal')],
  ['ISO New England', 'https://www.iso-ne.com', t('hourly zonal data')],
  ['PJM Data Miner', 'https://dataminer2.pjm.com', t('the eastern United States')],
  ['NYISO', 'https://www.nyiso.com', t('New York')],
  ['ERCOT', 'https://www.ercot.com', t('Texas')],
  ['IESO', 'https://www.ieso.ca', t('Ontario')],
  ['AEMO', 'https://aemo.com.au', t('Australia, a file a month')],
];
/* eslint-enable project/no-loose-text */

export function Publishers(): ReactElement {
  return (
    <>
      <p>
        {t(
          'Drop one or more CSV, text or xlsx files on this window, just as they were published. They never leave your computer.',
        )}
      </p>
      <ul className="prices-list">
        {PUBLISHERS.map(([name, address, covers]) => (
          <li key={name}>
            <a href={address} target="_blank" rel="noreferrer">
              {name}
            </a>
            : {covers}
          </li>
        ))}
      </ul>
    </>
  );
}
