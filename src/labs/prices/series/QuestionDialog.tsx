import { Fragment, type ReactElement } from 'react';
import { Dialog } from '../../../ui/layout/Dialog';
import { cancelOpening, type Opening } from '../opening';
import { Correction, FirstRows } from './ReadingPreview';

/** Asks what the files leave open. The last answer opens them. */
export function QuestionDialog({ opening }: { opening: Opening }): ReactElement {
  return (
    <Dialog title={`Opening ${opening.series.name}`} wide onClose={cancelOpening}>
      {opening.questions.map(({ setting, text }) => (
        <Fragment key={setting}>
          <p>{text}</p>
          <div className="prices-corrections">
            <Correction opening={opening} setting={setting} />
          </div>
        </Fragment>
      ))}
      <p className="hint">The first rows, read one of the possible ways:</p>
      <FirstRows opening={opening} />
    </Dialog>
  );
}
