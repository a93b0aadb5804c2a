import type { ReactElement } from 'react';
import { lineName } from '../../../engine/grid/elements';
import { formatNumber } from '../../../formats/numbers';
import { costSharingInput } from '../../../studies/congestion/inputs';
import { costSharingSentence } from '../../../studies/congestion/sentences';
import { SHARING_METHODS, sumBy } from '../../../studies/congestion/shares';
import { NumberField } from '../../../ui/controls/NumberField';
import { Toggle } from '../../../ui/controls/Toggle';
import { Equations } from '../../../ui/layout/Equations';
import { Fold } from '../../../ui/layout/Fold';
import { LabLayout } from '../../../ui/layout/LabLayout';
import { Panel } from '../../../ui/layout/Panel';
import { Stats } from '../../../ui/layout/Stats';
import { DataTable } from '../../../ui/table/DataTable';
import { Pair } from '../../../ui/layout/Pair';
import { StudyVerdict } from '../../shared/StudyVerdict';
import { useStudy } from '../../shared/use-study';
import { TONES } from '../captions';
import { PAY_EQUATIONS } from '../equations';
import { MarketEditor } from '../market/MarketEditor';
import { NetworkSettings, RuleSettings } from '../market/MarketSettings';
import { RuleControls } from '../market/RuleControls';
import { inputFor, store } from '../store';
import { CongestionTabs } from '../CongestionTabs';
import { MethodsFigure, PathFigure, PayersFigure, type Shown } from './figures';

function Tables({ result, input }: Shown): ReactElement {
  const { lines, payers, unit, total, residue } = result;
  const names = lines.map(({ branch }) => lineName(input.network.branches[branch]));
  const parts = payers.flatMap(({ name, byLine }) =>
    byLine.map((part, at) => ({ name, line: names[at], ...part })),
  );
  return (
    <>
      <Panel title="Cost of each line" wide>
        <Stats
          stats={[
            { label: 'Cost to share', value: formatNumber(total, 3), unit },
            { label: 'Aumann-Shapley sum', value: formatNumber(sumBy(result, 'aumannShapley'), 3), unit },
            { label: 'Residue of the quadrature', value: formatNumber(residue, 4), unit },
          ]}
        />
        <DataTable
          title="Cost of each line"
          rows={lines}
          columns={[
            { label: 'Line', value: (_, at) => names[at] },
            { label: 'Overload', unit: 'MW', value: (line) => line.overloadMw },
            ...SHARING_METHODS.map(({ key, label }) => ({
              label,
              unit,
              decimals: 3,
              value: (line: (typeof lines)[number]) => line[key],
            })),
          ]}
        />
      </Panel>
      <Panel title="Each payer’s part of each line" wide>
        <DataTable
          title="Each payer’s part of each line"
          rows={parts}
          visibleRows={6}
          columns={[
            { label: 'Payer', value: ({ name }) => name },
            { label: 'Line', value: ({ line }) => line },
            { label: 'Flow with the overload', unit: 'MW', value: ({ flowMw }) => flowMw },
            { label: 'Payment', unit, decimals: 3, value: ({ cost }) => cost },
          ]}
        />
      </Panel>
    </>
  );
}

export default function PayView(): ReactElement {
  const state = store.use();
  const run = useStudy('cost-sharing', inputFor(costSharingInput, state));
  const { latest } = run;
  return (
    <LabLayout
      tabs={<CongestionTabs />}
      verdict={
        <StudyVerdict run={run} tone={latest ? TONES[latest.result.redispatch.status] : 'info'}>
          {latest && costSharingSentence(latest.result, latest.input)}
        </StudyVerdict>
      }
      controls={
        <>
          <RuleControls />
          <Toggle
            label="Scale each method to the total"
            control="scale-to-total"
            value={state.scaleToTotal}
            onChange={(scaleToTotal) => store.set({ scaleToTotal })}
          />
        </>
      }
      beside={latest && <PayersFigure {...latest} />}
      more={
        <>
          <NetworkSettings />
          <RuleSettings />
          <Fold title="Quadrature">
            <NumberField
              label="Gauss-Legendre points"
              integer
              min={1}
              max={20}
              step={1}
              value={state.points}
              onChange={(points) => store.set({ points })}
            />
            <Toggle
              label="Refine where prices jump"
              value={state.refine}
              onChange={(refine) => store.set({ refine })}
            />
          </Fold>
        </>
      }
      details={
        <>
          {latest && latest.result.lines.length > 0 && <Tables {...latest} />}
          <MarketEditor />
          <Equations equations={PAY_EQUATIONS} />
        </>
      }
    >
      <Pair main>
        {latest && <MethodsFigure {...latest} scaled={state.scaleToTotal} />}
        {latest && <PathFigure {...latest} />}
      </Pair>
    </LabLayout>
  );
}
