import { sweptRoundCost } from '../../../engine/dynamics/work';
import type { InputOf } from '../../../studies/registry';
import type { Size } from '../../../ui/figure/size';
import { within } from '../scales';

type Input = InputOf<'bifurcation'>;

/** What a diagram is of, whatever its resolution. */
export type Subject = Omit<Input, 'columns' | 'rows' | 'transient' | 'samples' | 'findDoublings'>;

const REFINED_COLUMNS = 2000;
const FEWEST_COLUMNS = 600;
/** In rounds of the quickest kind. */
const ROUGH_WORK = 1e6;
const DEEP_WORK = 8e8;

/** Periods, and the time to settle, double for each 4.67-fold zoom; a zoom in height leaves fewer points in view. */
function roundsFor(subject: Subject, columns: number): Pick<Input, 'transient' | 'samples'> {
  const { sweep, zooms } = subject;
  const [first, last] = [zooms[0], zooms.at(-1)];
  if (!last) return { transient: 1000, samples: 1000 };
  const across = ((sweep.to - sweep.from) / (last.x[1] - last.x[0])) ** 0.45;
  const up = Math.max(first.y[1] - first.y[0], ...last.y.map(Math.abs)) / (last.y[1] - last.y[0]);
  const affordable = DEEP_WORK / (columns * sweptRoundCost(subject));
  return {
    transient: within(1000, Math.min(2000 * across, 0.75 * affordable), 300_000),
    samples: within(1000, Math.min(1500 * up, 0.25 * affordable), 100_000),
  };
}

/** A rough picture for a drag, the refined one, and for a zoom a third with longer orbits. `pixels` is the canvas. */
export function diagramStages(subject: Subject, pixels: Size): Input[] {
  const cost = sweptRoundCost(subject);
  const columns = within(
    subject.network ? FEWEST_COLUMNS : REFINED_COLUMNS,
    pixels.width,
    cost > 500 ? FEWEST_COLUMNS : 5000,
  );
  const rows = within(50, pixels.height, 4000);
  const rough = {
    columns: within(80, ROUGH_WORK / (500 * cost), 300),
    rows: Math.min(rows, 240),
    transient: 300,
    samples: 200,
  };
  const refined = { ...subject, columns, rows, transient: 1000, samples: 1000, findDoublings: true };
  // Long orbits are dear, so they get just one column a pixel.
  const deepColumns = within(FEWEST_COLUMNS, pixels.width, columns);
  const deep = { columns: deepColumns, ...roundsFor(subject, deepColumns) };
  return [
    { ...subject, ...rough, findDoublings: false },
    refined,
    ...(deep.transient + deep.samples > 2000 ? [{ ...refined, ...deep }] : []),
  ];
}
