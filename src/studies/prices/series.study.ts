import { deviation } from 'd3-array';
import { t } from '../../text/t';
import { defineStudy } from '../study';
import { describePlace, notesOn, summaryLines, warningsOf } from './file-sentences';
import { openedFile, seriesInput, type SeriesInput } from './inputs';
import { loadSeries } from './load-series';
import { columnLabel } from './names';
import { headerOf } from './released-names';
import { describeSeries, timeSpan } from './sentences';
import { readingShortcuts, tableFiles } from './table-files';

const series = defineStudy({
  summary: t('Read a price series, and report what it holds and what needed repair'),
  input: seriesInput,
  // The count and the mean do not depend on the dates.
  files: tableFiles(['dateOrder']),
  shortcuts: readingShortcuts<SeriesInput>(),
  async *run(input) {
    const loaded = await loadSeries(input);
    return { ...loaded, deviation: deviation(loaded.chosen.values) ?? null };
  },
  report(loaded, input) {
    const { chosen, clock } = loaded;
    const [start = null, end = null] = timeSpan(loaded) ?? [];
    const file = openedFile(input);
    const warnings = warningsOf(input);
    const notes = file ? notesOn(file) : [];
    const flaws = file?.flaws.map((flaw) => ({ ...flaw, first: describePlace(flaw.first) })) ?? [];
    const steps = { start, end, stepMinutes: clock?.stepMinutes ?? null, steps: chosen.values.length };
    const { count, mean, min, max } = chosen.present;
    return {
      json: { column: headerOf(chosen.name), ...chosen.present, ...steps, warnings, flaws, notes },
      summary: summaryLines([describeSeries(loaded, input), ...notes], warnings),
      tables: [
        {
          columns: [t('Column'), t('Count'), t('Mean'), t('Least'), t('Most')],
          rows: [[columnLabel(chosen.name), count, mean, min, max]],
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
