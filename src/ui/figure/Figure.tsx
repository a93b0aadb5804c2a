import { Download } from 'lucide-react';
import { lazy, Suspense, use, useRef, useState, type ReactElement } from 'react';
import { t } from '../../text/t';
import { Button } from '../controls/Button';
import { Panel } from '../layout/Panel';
import { FigureStandIn, FrozenFigures, LockedPictures } from './contexts';
import type { FigureProps } from './figure-props';
import { Legend } from './Legend';
import { useSize } from './size';

const ExportDialog = lazy(() => import('./export/ExportDialog'));

function FigureOnScreen(props: FigureProps): ReactElement {
  const { title, legend = [], height = 220, wide, actions, children } = props;
  const body = useRef<HTMLDivElement>(null);
  const size = useSize(body);
  const frozen = use(FrozenFigures);
  const locked = use(LockedPictures);
  const [exporting, setExporting] = useState(false);
  return (
    <Panel
      title={title}
      wide={wide}
      className={height === 'main' ? 'figure main' : 'figure'}
      actions={
        <>
          {!frozen && actions}
          <Button
            icon={Download}
            variant="quiet"
            className="figure-export"
            label={frozen ? t('Export the pinned {title}', { title }) : t('Export {title}', { title })}
            onClick={() => setExporting(true)}
          />
        </>
      }
    >
      <div
        ref={body}
        className="figure-body"
        role="figure"
        aria-label={frozen ? t('Pinned {title}', { title }) : title}
        style={height === 'main' ? undefined : { height }}
      >
        <div className="figure-picture" inert={frozen || locked}>
          {size && children(size)}
        </div>
      </div>
      <Legend items={legend} />
      <Suspense>{exporting && <ExportDialog figure={props} onClose={() => setExporting(false)} />}</Suspense>
    </Panel>
  );
}

export function Figure(props: FigureProps): ReactElement {
  const Drawn = use(FigureStandIn) ?? FigureOnScreen;
  return <Drawn {...props} />;
}
