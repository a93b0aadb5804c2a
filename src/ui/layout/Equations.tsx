import { lazy, memo, Suspense, type ReactElement } from 'react';
import { t } from '../../text/t';
import { Explained } from '../terms/Explained';
import { Fold } from './Fold';

const Formula = lazy(() => import('./Formula'));

export interface Equation {
  /** What it says, in words. */
  text: string;
  tex?: string;
}

export const Equations = memo(function Equations({ equations }: { equations: Equation[] }): ReactElement {
  return (
    <Fold id="equations" title={t('The equations')} className="editing-only">
      <Suspense>
        {equations.map(({ text, tex }) => (
          <div key={text}>
            <p>
              <Explained>{text}</Explained>
            </p>
            {tex && <Formula tex={tex} />}
          </div>
        ))}
      </Suspense>
    </Fold>
  );
});
