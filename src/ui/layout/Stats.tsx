import type { ReactElement } from 'react';
import { Explained } from '../terms/Explained';

export interface Stat {
  label: string;
  /** Already formatted. */
  value: string;
  unit?: string;
}

export function Stats({ stats }: { stats: Stat[] }): ReactElement {
  return (
    <dl className="stats">
      {stats.map(({ label, value, unit }) => (
        <div key={label}>
          <dt>
            <Explained>{label}</Explained>
          </dt>
          <dd>
            {value}{' '}
            {unit && (
              <span className="unit">
                <Explained>{unit}</Explained>
              </span>
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}
