import { deviation, max } from 'd3-array';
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
    const { values } = loaded.chosen;
    return { ...loaded, drawn: { highest: max(values) ?? null, deviation: deviation(values) ?? null } };
  },
  report(loaded, input) {
    const { chosen, clock } = loaded;
    const [start = null, end = null] = timeSpan(loaded) ?? [];
    const file = openedFile(input);
    const warnings = warningsOf(input);
    const notes = file ? notesOn(file) : [];
    const flaws = file?.flaws.map((flaw) => ({ ...flaw, first: describePlace(flaw.first) })) ?? [];
    const steps = { start, end, stepMinutes: clock?.stepMinutes ?? null, steps: chosen.values.length };
    const { present } = chosen;
    return {
      json: { column: headerOf(chosen.name), ...present, ...steps, warnings, flaws, notes },
      summary: summaryLines([describeSeries(loaded, input), ...notes], warnings),
      tables: [
        {
          columns: [t('Column'), t('Count'), t('Mean'), t('Least'), t('Most')],
          rows: [[columnLabel(chosen.name), present.count, present.mean, present.min, present.max]],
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
