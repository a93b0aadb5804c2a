import type { ReactElement, ReactNode } from 'react';

interface Props {
  /** `ViewTabs`, where the screen has several views. */
  tabs?: ReactNode;
  /** The `Verdict`. */
  verdict: ReactNode;
  /** The main figure. Give it `height="main"`, and it fills the window. */
  children: ReactNode;
  /** The two or three controls that matter. */
  controls: ReactNode;
  /** Small figures under the controls, which stay when presenting. */
  beside?: ReactNode;
  /** `Fold`s with the other settings; hidden when presenting. */
  more?: ReactNode;
  /** Further figures and tables under the main one, two abreast unless `wide`. */
  details?: ReactNode;
}

export function LabLayout({ tabs, verdict, children, controls, beside, more, details }: Props): ReactElement {
  return (
    <div className="lab">
      <div className="lab-main">
        <div className="lab-stage">
          {tabs}
          {verdict}
          {children}
        </div>
        {details && <div className="lab-details">{details}</div>}
      </div>
      <div className="lab-side">
        <section className="card stack lab-controls" aria-label="Main controls">
          {controls}
        </section>
        {beside && <div className="stack lab-beside">{beside}</div>}
        {more && (
          <section className="card lab-more" aria-label="More settings">
            {more}
          </section>
        )}
      </div>
    </div>
  );
}
