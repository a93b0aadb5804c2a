import { Clipboard } from 'lucide-react';
import { useContext, useState, type ReactElement } from 'react';
import { packScenario } from '../../../formats/packed-scenario';
import { explainError } from '../../../text/explain';
import { t } from '../../../text/t';
import { Button } from '../../controls/Button';
import { Choice } from '../../controls/Choice';
import { NumberField } from '../../controls/NumberField';
import { download, downloadCsv, fileNameFrom } from '../../download';
import { Dialog } from '../../layout/Dialog';
import type { FigureProps } from '../figure-props';
import { ScenarioContext } from '../contexts';
import { composeSvg, svgText } from './compose-svg';
import { ExportSheet } from './ExportSheet';
import { renderPng } from './png';

const MM_PER_INCH = 25.4;
/** At this scale the figure's 12-pixel type prints at 8 points. */
const LAYOUT_PIXELS_PER_INCH = 108;
const RESOLUTIONS = [96, 150, 300].map((value) => ({ value, label: `${value} dpi` }));

export default function ExportDialog({
  figure,
  onClose,
}: {
  figure: FigureProps;
  onClose(): void;
}): ReactElement {
  const scenario = useContext(ScenarioContext);
  const [widthMm, setWidthMm] = useState(180);
  const [heightMm, setHeightMm] = useState(120);
  const [dpi, setDpi] = useState(300);
  const [sheet, setSheet] = useState<{ onReady(sheet: HTMLElement): void } | null>(null);
  const [status, setStatus] = useState({ busy: false, text: '' });
  const at = (perInch: number): { width: number; height: number } => ({
    width: Math.round((widthMm / MM_PER_INCH) * perInch),
    height: Math.round((heightMm / MM_PER_INCH) * perInch),
  });

  async function draw(): Promise<{ svg: SVGElement; packed: string }> {
    const element = await new Promise<HTMLElement>((onReady) => setSheet({ onReady }));
    const packed = scenario ? packScenario(scenario()) : '';
    return { svg: composeSvg(element, figure.title, packed), packed };
  }

  async function png(): Promise<Blob> {
    const { svg, packed } = await draw();
    return renderPng(svg, at(dpi), dpi, packed);
  }

  const formats: Record<string, () => Promise<void>> = {
    PNG: async () => download(fileNameFrom(figure.title, 'png'), await png()),
    async SVG() {
      const { svg } = await draw();
      svg.setAttribute('width', `${widthMm}mm`);
      svg.setAttribute('height', `${heightMm}mm`);
      download(fileNameFrom(figure.title, 'svg'), svgText(svg));
    },
    async PDF() {
      const [{ svg }, { renderPdf }] = await Promise.all([draw(), import('./pdf')]);
      download(fileNameFrom(figure.title, 'pdf'), await renderPdf(svg, widthMm, heightMm));
    },
    CSV: async () => downloadCsv(figure.title, await figure.table()),
  };

  // The clipboard must be claimed during the click, so it gets the promise of a picture.
  const copy = (): Promise<void> => navigator.clipboard.write([new ClipboardItem({ 'image/png': png() })]);

  async function perform(action: () => Promise<void>, done: string): Promise<void> {
    if (status.busy) return;
    setStatus({ busy: true, text: t('Drawing…') });
    try {
      await action();
      setStatus({ busy: false, text: done });
    } catch (error) {
      setStatus({ busy: false, text: t('The export failed: {cause}', { cause: explainError(error) }) });
    }
    setSheet(null);
  }

  return (
    <Dialog title={t('Export: {title}', { title: figure.title })} onClose={onClose}>
      <NumberField
        label={t('Width')}
        unit="mm"
        min={80}
        max={400}
        step={5}
        value={widthMm}
        onChange={setWidthMm}
      />
      <NumberField
        label={t('Height')}
        unit="mm"
        min={70}
        max={300}
        step={5}
        value={heightMm}
        onChange={setHeightMm}
      />
      <Choice label={t('Resolution')} options={RESOLUTIONS} value={dpi} onChange={setDpi} />
      <p className="hint">
        {t(
          '{width} × {height} pixels. A PNG or SVG carries this screen’s settings: drop it on the app to reopen it.',
          at(dpi),
        )}
      </p>
      <div className="row">
        {Object.entries(formats).map(([name, save]) => (
          <Button
            key={name}
            variant="primary"
            aria-disabled={status.busy}
            onClick={() => perform(save, t('Saved as {format}.', { format: name }))}
          >
            {name}
          </Button>
        ))}
        <Button
          icon={Clipboard}
          aria-disabled={status.busy}
          onClick={() => perform(copy, t('Copied to the clipboard.'))}
        >
          {t('Copy')}
        </Button>
      </div>
      <p className="hint" role="status">
        {status.text}
      </p>
      {sheet && (
        <ExportSheet
          figure={figure}
          {...at(LAYOUT_PIXELS_PER_INCH)}
          pixelRatio={dpi / LAYOUT_PIXELS_PER_INCH}
          onReady={sheet.onReady}
        />
      )}
    </Dialog>
  );
}
