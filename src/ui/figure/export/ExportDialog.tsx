import { Clipboard, Square } from 'lucide-react';
import { useContext, useEffect, useRef, useState, type ComponentProps, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { packScenario } from '../../../formats/packed-scenario';
import { explainError, refusal } from '../../../text/explain';
import { t } from '../../../text/t';
import { Button } from '../../controls/Button';
import { download, downloadCsv, fileNameFrom } from '../../download';
import { Dialog } from '../../layout/Dialog';
import { ScenarioContext } from '../contexts';
import type { FigureProps } from '../figure-props';
import { composeSvg, svgFile } from './compose-svg';
import './export.css';
import { ExportSheet } from './ExportSheet';
import { PAPERS, pixelsAt, sheetSize, type Layout } from './layout';
import { LayoutFields } from './LayoutFields';
import { renderPng } from './png';
import { Preview } from './Preview';
import { loadTypeface } from './typeface';

/** The least height of the picture itself, in layout pixels, that still holds its axes. */
const LEAST_PICTURE = 80;

type Drawing = Omit<ComponentProps<typeof ExportSheet>, 'figure'>;

export default function ExportDialog({
  figure,
  onClose,
}: {
  figure: FigureProps;
  onClose(): void;
}): ReactElement {
  const scenario = useContext(ScenarioContext);
  const [changes, setChanges] = useState<Partial<Layout>>({});
  const [drawing, setDrawing] = useState<Drawing | null>(null);
  const [status, setStatus] = useState({ busy: false, text: '' });
  const [hasTypeface, setHasTypeface] = useState(false);
  const work = useRef<AbortController>(null);
  const layout: Layout = {
    ...PAPERS[0].value,
    dpi: 300,
    title: figure.title,
    caption: figure.caption,
    legend: true,
    monochrome: false,
    chosen: figure.exportChoices?.initial ?? null,
    ...changes,
  };
  const pixels = pixelsAt(layout, layout.dpi);
  const failed = (error: unknown): void =>
    setStatus({ busy: false, text: t('The export failed: {cause}', { cause: explainError(error) }) });

  useEffect(() => {
    loadTypeface().then(() => setHasTypeface(true), failed);
    return () => work.current?.abort();
  }, []);

  /** The sheet at full size, off screen, once it is finished. */
  async function draw(widthPixels: number = pixels.width, playhead?: number): Promise<HTMLElement> {
    const { signal } = work.current as AbortController;
    await loadTypeface();
    signal.throwIfAborted();
    const sheet = await new Promise<HTMLElement>((onReady, reject) => {
      signal.addEventListener('abort', reject);
      setDrawing({ layout, pixelRatio: widthPixels / sheetSize(layout).width, playhead, onReady });
    });
    if ((sheet.querySelector('.figure-body')?.clientHeight ?? 0) < LEAST_PICTURE)
      throw refusal(t('The text leaves no room for the picture. Shorten it, or choose a larger size.'));
    return sheet;
  }

  const packed = (): string => (scenario ? packScenario(scenario()) : '');
  const png = async (): Promise<Blob> => renderPng(await draw(), pixels, layout.dpi, packed());
  const save = (extension: string, content: Blob | string): void => {
    work.current?.signal.throwIfAborted();
    download(fileNameFrom(layout.title || figure.title, extension), content);
  };
  const formats: Record<string, () => Promise<void>> = {
    PNG: async () => save('png', await png()),
    SVG: async () => save('svg', await svgFile(composeSvg(await draw(), figure.title, packed()), layout)),
    async PDF() {
      const [sheet, { renderPdf }] = await Promise.all([draw(), import('./pdf')]);
      save('pdf', await renderPdf(composeSvg(sheet, figure.title, ''), layout));
    },
    CSV: async () => downloadCsv(figure.title, await figure.table()),
    ...(figure.plays && {
      async GIF() {
        const { renderGif } = await import('./gif');
        const onFrame = (frame: number, frames: number): void =>
          setStatus({ busy: true, text: t('Drawing frame {frame} of {frames}…', { frame, frames }) });
        save('gif', await renderGif(layout, draw, onFrame));
      },
    }),
  };

  // The clipboard must be claimed during the click, so it gets the promise of a picture.
  const copy = (): Promise<void> => navigator.clipboard.write([new ClipboardItem({ 'image/png': png() })]);

  async function perform(action: () => Promise<void>, done: string): Promise<void> {
    if (status.busy) return;
    const { signal } = (work.current = new AbortController());
    setStatus({ busy: true, text: t('Drawing…') });
    try {
      await action();
      setStatus({ busy: false, text: done });
    } catch (error) {
      if (signal.aborted) setStatus({ busy: false, text: t('Stopped. Nothing was saved.') });
      else failed(error);
    }
    setDrawing(null);
  }

  return (
    <Dialog wide title={t('Export: {title}', { title: figure.title })} onClose={onClose}>
      <div className="export-choosing">
        <Preview figure={figure} layout={hasTypeface ? layout : null} />
        <LayoutFields {...{ figure, layout }} onChange={(change) => setChanges({ ...changes, ...change })} />
      </div>
      <div className="row">
        {Object.entries(formats).map(([name, write]) => (
          <Button
            key={name}
            variant="primary"
            aria-disabled={status.busy}
            onClick={() => perform(write, t('Saved as {format}.', { format: name }))}
          >
            {name === 'GIF' ? t('Play as GIF') : name}
          </Button>
        ))}
        {navigator.clipboard && (
          <Button
            icon={Clipboard}
            aria-disabled={status.busy}
            onClick={() => perform(copy, t('Copied to the clipboard.'))}
          >
            {t('Copy')}
          </Button>
        )}
        {drawing && (
          <Button icon={Square} onClick={() => work.current?.abort()}>
            {t('Stop')}
          </Button>
        )}
        <p className="hint" role="status">
          {status.text}
        </p>
      </div>
      <p className="hint">
        {t(
          '{width} × {height} pixels. A PNG or SVG carries this screen’s settings: drop it on the app to reopen it.',
          { ...pixels },
        )}
      </p>
      {drawing &&
        createPortal(
          <div className="export-off-screen">
            <ExportSheet figure={figure} {...drawing} />
          </div>,
          document.body,
        )}
    </Dialog>
  );
}
