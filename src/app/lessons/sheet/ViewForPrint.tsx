import { createContext, Suspense, use, useEffect, useRef, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import type { ScreenState } from '../../../formats/experiment';
import type { Screen } from '../../../labs/shared/screen';
import { PinnedState, type AnyState } from '../../../labs/shared/screen-store';
import { StudyVerdict } from '../../../labs/shared/StudyVerdict';
import { FigureStandIn, FrozenFigures } from '../../../ui/figure/contexts';
import { composeSvg, svgFile } from '../../../ui/figure/export/compose-svg';
import '../../../ui/figure/export/export.css';
import { ExportSheet } from '../../../ui/figure/export/ExportSheet';
import type { Layout } from '../../../ui/figure/export/layout';
import type { FigureProps } from '../../../ui/figure/figure-props';
import type { LoadedView } from '../../screen/load-view';

const PAPER = { widthMm: 180, heightMm: 100, typePoints: 8 };
/** Canvas pixels to one layout pixel: over 200 dpi. */
const SHARPNESS = 2;
const CHECK_MS = 40;

/** A view's sentence, and each of its main figures as an SVG file. */
export interface PrintedView {
  sentence: string;
  figures: { title: string; svg: string }[];
}

export interface PrintJob {
  screen: Screen;
  view: LoadedView;
  state: ScreenState;
  onPrinted(printed: Promise<PrintedView>): void;
}

/** Null while the view's own studies run. */
const OnSheetReady = createContext<((sheet: HTMLElement) => void) | null>(null);

function FigureForPrint(figure: FigureProps): ReactElement {
  const { title, caption, exportChoices } = figure;
  const chosen = exportChoices?.initial ?? null;
  const layout: Layout = { ...PAPER, dpi: 200, title, caption, legend: true, monochrome: false, chosen };
  return (
    <ExportSheet {...{ figure, layout }} pixelRatio={SHARPNESS} onReady={use(OnSheetReady) ?? undefined} />
  );
}

async function printed(stage: HTMLElement, sheets: HTMLElement[]): Promise<PrintedView> {
  const sentence = stage.querySelector('.verdict p')?.textContent.trim() ?? '';
  const figures = sheets.map(async (sheet) => {
    const title = sheet.querySelector('.export-title')?.textContent ?? '';
    return { title, svg: await svgFile(composeSvg(sheet, title, ''), PAPER) };
  });
  return { sentence, figures: await Promise.all(figures) };
}

function Parts({ screen, view, onPrinted }: PrintJob): ReactElement {
  const { useShared } = screen;
  const { useParts } = view;
  const { run, sentence, figure } = useParts(useShared(), view.id);
  const stage = useRef<HTMLDivElement>(null);
  const [ready] = useState(() => new WeakSet<HTMLElement>());
  const [onReady] = useState(() => (sheet: HTMLElement) => void ready.add(sheet));
  useEffect(() => {
    if (run.running) return;
    const timer = setInterval(() => {
      const element = stage.current as HTMLElement;
      const sheets = [...element.querySelectorAll<HTMLElement>('.export-sheet')];
      const isBusy =
        document.documentElement.hasAttribute('data-running') || element.querySelector('[aria-busy]');
      if (isBusy || !sheets.every((sheet) => ready.has(sheet))) return;
      clearInterval(timer);
      onPrinted(printed(element, sheets));
    }, CHECK_MS);
    return () => clearInterval(timer);
  }, [run.running, ready, onPrinted]);
  return (
    <div ref={stage} className="export-off-screen" inert aria-hidden>
      <StudyVerdict run={run}>{sentence}</StudyVerdict>
      <OnSheetReady value={run.running ? null : onReady}>
        <Suspense fallback={<div aria-busy />}>{figure}</Suspense>
      </OnSheetReady>
    </div>
  );
}

/** Works a view out from a state, as a pin does, and lays its figures out off screen, as an export does. */
export function ViewForPrint(job: PrintJob): ReactElement {
  return createPortal(
    <PinnedState value={job.screen.store.read(job.state).value as AnyState}>
      <FrozenFigures value>
        <FigureStandIn value={FigureForPrint}>
          <Parts {...job} />
        </FigureStandIn>
      </FrozenFigures>
    </PinnedState>,
    document.body,
  );
}
