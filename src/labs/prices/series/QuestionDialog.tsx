import { Fragment, type ReactElement } from 'react';
import { fileTitle } from '../../../studies/prices/names';
import { questionText } from '../../../text/reasons/price-files';
import { t } from '../../../text/t';
import { Dialog } from '../../../ui/layout/Dialog';
import { Hint } from '../../../ui/layout/Hint';
import { cancelOpening, useOpening } from '../opening';
import { Correction, FirstRows } from './ReadingPreview';

/** Asks what the files leave open. The last answer opens them. */
export function QuestionDialog(): ReactElement | null {
  const opening = useOpening((state) => state.asking);
  if (!opening) return null;
  return (
    <Dialog title={t('Opening {name}', { name: fileTitle(opening.series) })} wide onClose={cancelOpening}>
      {opening.questions.map((question) => (
        <Fragment key={question.setting}>
          <p>{questionText(question)}</p>
          <div className="prices-corrections">
            <Correction opening={opening} setting={question.setting} />
          </div>
        </Fragment>
      ))}
      <Hint>{t('The first rows, read one of the possible ways:')}</Hint>
      <FirstRows opening={opening} />
    </Dialog>
  );
}
