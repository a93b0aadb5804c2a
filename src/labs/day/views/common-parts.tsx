import { daySentence, splittingSentence } from '../../../studies/day/sentences';
import {
  accountsTable,
  hoursTable,
  outputsTable,
  splittingTable,
  totalsTable,
} from '../../../studies/day/tables';
import { t } from '../../../text/t';
import type { Table } from '../../../formats/table';
import { Hint } from '../../../ui/layout/Hint';
import { ResultTable } from '../../shared/ResultTable';
import type { Folded, ViewParts } from '../../shared/view';
import { Controls } from '../Controls';
import { AssumeTechnologies, EDITORS } from '../Editors';
import { EQUATIONS } from '../equations';
import { dayMeasures } from '../Headline';
import { useSettings } from '../Settings';
import type { DayRun, Scheduled } from '../use-scheduled-day';

/** Makes its table only once the fold is open. */
function LazyTable({ make }: { make(): Table }): ViewParts['figure'] {
  return <ResultTable table={make()} />;
}

function resultTables({ day, network }: Scheduled): (Folded | false)[] {
  const fold = (id: string, title: string, make: () => Table): Folded => ({
    id,
    title,
    content: <LazyTable make={make} />,
  });
  return [
    fold('accounts', t('Each unit’s account'), () => accountsTable(day, network)),
    fold('totals', t('Totals'), () => totalsTable(day)),
    fold('hours', t('Hourly prices'), () => hoursTable(day, network, 30)),
    fold('outputs', t('Each unit’s output'), () => outputsTable(day, network)),
    day.splittingOutages.length > 0 &&
      fold('splitting', t('Outages that would split the grid'), () => splittingTable(day, network)),
  ];
}

/** All but the picture. */
export function useDayParts({ run, shown, scheduled }: DayRun): Omit<ViewParts, 'figure'> {
  const status = shown?.day.status;
  const leftOut = scheduled && splittingSentence(scheduled.day, scheduled.network);
  return {
    run,
    sentence: shown && daySentence(shown.day, shown.market),
    tone:
      status === 'infeasible'
        ? 'problem'
        : status === 'feasible' || scheduled?.day.shedMwh
          ? 'warning'
          : 'info',
    measures: () => dayMeasures(scheduled?.day),
    controls: (
      <>
        <Controls />
        {leftOut && <Hint>{leftOut}</Hint>}
        <AssumeTechnologies />
      </>
    ),
    settings: useSettings(),
    details: [...(scheduled ? resultTables(scheduled) : []), ...EDITORS],
    equations: EQUATIONS,
  };
}
