import { defineStudy } from '../study';
import { seriesInput, type SeriesInput } from './inputs';
import { loadSeries } from './load-series';
import { readingShortcuts, tableFiles } from './table-files';
import { describeSeries, timeSpan } from './wording';

const series = defineStudy({
  summary: 'Read a price series, and report what it holds and what needed repair',
  input: seriesInput,
  // The count and the mean do not depend on the dates.
  files: tableFiles(['dateOrder']),
  shortcuts: readingShortcuts<SeriesInput>(),
  async *run(input) {
    return await loadSeries(input);
  },
  report(loaded, { source, file }) {
    const { chosen, clock, warnings } = loaded;
    const [start = null, end = null] = timeSpan(loaded) ?? [];
    const { notes, flaws } = source === 'file' && file ? file : { notes: [], flaws: [] };
    const steps = { start, end, stepMinutes: clock?.stepMinutes ?? null, steps: chosen.values.length };
    const { count, mean, min, max } = chosen.present;
    return {
      json: { column: chosen.name, ...chosen.present, ...steps, warnings, flaws, notes },
      summary: [describeSeries(loaded), ...notes, ...warnings.map((warning) => `Warning: ${warning}`)].join(
        '\n',
      ),
      tables: [
        {
          columns: ['Column', 'Count', 'Mean', 'Least', 'Most'],
          rows: [[chosen.name, count, mean, min, max]],
        },
      ],
    };
  },
});

export default series;

declare module '../registry' {
  interface Studies {
    series: typeof series;
  }
}
