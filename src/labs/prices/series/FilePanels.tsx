import type { ReactElement } from 'react';
import { describeFlaw, type StoredSeries } from '../../../formats/series/stored-series';
import { Panel } from '../../../ui/layout/Panel';
import { openingOf } from '../opening';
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
    <Panel title="Repairs">
      {file.flaws.length > 0 ? (
        <List items={file.flaws.map(describeFlaw)} />
      ) : (
        <p>No gaps, repeats or clock changes were found.</p>
      )}
      {hasGaps && (
        <p className="hint">
          The chaos test bridges short gaps and closes up long ones. The forecast fills them from the past,
          and does not score them.
        </p>
      )}
    </Panel>
  );
}

export function Understood({ file }: { file: StoredSeries }): ReactElement {
  const opening = openingOf(file);
  return (
    <Panel title="What was understood" wide>
      <List items={file.notes} />
      {opening ? (
        <>
          <Corrections opening={opening} />
          <FirstRows opening={opening} />
        </>
      ) : (
        <p className="hint">
          Only the chosen columns are kept with your work. Open the file again to read it another way.
        </p>
      )}
    </Panel>
  );
}

const PUBLISHERS = [
  ['ENTSO-E Transparency Platform', 'https://transparency.entsoe.eu', 'Europe'],
  ['SMARD', 'https://www.smard.de', 'Germany and its neighbours'],
  ['Elexon Insights', 'https://bmrs.elexon.co.uk', 'Great Britain'],
  ['OMIE', 'https://www.omie.es', 'Spain and Portugal'],
  ['ISO New England', 'https://www.iso-ne.com', 'hourly zonal data'],
  ['PJM Data Miner', 'https://dataminer2.pjm.com', 'the eastern United States'],
  ['NYISO', 'https://www.nyiso.com', 'New York'],
  ['ERCOT', 'https://www.ercot.com', 'Texas'],
  ['IESO', 'https://www.ieso.ca', 'Ontario'],
  ['AEMO', 'https://aemo.com.au', 'Australia, a file a month'],
];

export function Publishers(): ReactElement {
  return (
    <Panel title="Where to find real prices">
      <p>
        Drop one or more CSV, text or xlsx files on this window, just as they were published. They never leave
        your computer.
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
    </Panel>
  );
}
