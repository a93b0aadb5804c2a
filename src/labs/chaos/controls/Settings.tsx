import { memo, type ReactElement } from 'react';
import { examples } from '../../../examples/cournot.examples';
import { quantitiesOf } from '../../../studies/chaos/parameters';
import { Button } from '../../../ui/controls/Button';
import { Choice } from '../../../ui/controls/Choice';
import { Select } from '../../../ui/controls/Select';
import { Toggle } from '../../../ui/controls/Toggle';
import { Fold } from '../../../ui/layout/Fold';
import { useShownDiagram, zoomTo } from '../diagram/zoom';
import { openExample } from '../edits';
import { store } from '../store';
import { AxisFields, RangeFields } from './AxisFields';
import { FirmSettings } from './FirmSettings';
import { LineLimit, ParameterSlider } from './ParameterSlider';

const START_RULES = [
  { value: 'near-nash', label: '1% below Nash' },
  { value: 'chosen', label: 'A chosen point' },
  { value: 'continue', label: 'The last column' },
] as const;

const ROUNDS_SHOWN = [
  { value: 'settled', label: 'Settled' },
  { value: 'first', label: 'First' },
] as const;

function DemandSettings(): ReactElement {
  const onNetwork = store.use((state) => state.network !== null);
  if (onNetwork)
    return <p className="hint">The demands and line limits of a network are in the Network view.</p>;
  return (
    <>
      <ParameterSlider path="demandIntercept" />
      <ParameterSlider path="demandSlope" />
      <LineLimit />
    </>
  );
}

function RuleSettings(): ReactElement {
  const { firms, startRule, holdOutputs, minOutput, roundsShown } = store.use();
  return (
    <>
      <Select
        label="Start from"
        options={START_RULES}
        value={startRule}
        onChange={(next) => store.set({ startRule: next })}
      />
      {startRule === 'chosen' &&
        firms.map((_, at) => <ParameterSlider key={at} path={`firms.${at}.start`} />)}
      <Choice
        label="Rounds shown"
        options={ROUNDS_SHOWN}
        value={roundsShown}
        onChange={(next) => store.set({ roundsShown: next })}
      />
      <Toggle
        label="Hold outputs within limits"
        value={holdOutputs}
        onChange={(next) => store.set({ holdOutputs: next })}
      />
      {holdOutputs && ['minOutput', 'maxOutput'].map((path) => <ParameterSlider key={path} path={path} />)}
      {!holdOutputs && (
        <p className="hint">Without limits, a negative output ends the run: the market collapses.</p>
      )}
      {holdOutputs && minOutput === 0 && (
        <p className="hint">A firm that touches a floor of zero stays there for ever.</p>
      )}
      <ParameterSlider path="feedback" />
    </>
  );
}

function ZoomFields(): ReactElement | null {
  const diagram = useShownDiagram((shown) => shown.diagram);
  if (!diagram) return null;
  const { x, y } = diagram;
  return (
    <>
      <RangeFields name="Zoom across" range={x} onChange={(next) => zoomTo({ x: next, y })} />
      <RangeFields name="Zoom up" range={y} onChange={(next) => zoomTo({ x, y: next })} />
    </>
  );
}

function SweepSettings(): ReactElement {
  const state = store.use();
  const options = quantitiesOf(state).map(({ label, ...value }) => ({ label, value }));
  const chosen = options.find(
    ({ value }) => value.kind === state.plotted.kind && value.index === state.plotted.index,
  );
  return (
    <>
      <AxisFields
        label="Sweep"
        axis={state.sweep}
        place={(draft, sweep) => Object.assign(draft, { sweep, zooms: [] })}
      />
      <Select
        label="Plot"
        options={options}
        value={chosen?.value}
        onChange={(plotted) => store.set({ plotted, zooms: [] })}
      />
      <ZoomFields />
    </>
  );
}

export const Settings = memo(function Settings(): ReactElement {
  return (
    <>
      <Fold title="Firms">
        <FirmSettings />
      </Fold>
      <Fold title="Demand and line">
        <DemandSettings />
      </Fold>
      <Fold title="Start, limits and feedback">
        <RuleSettings />
      </Fold>
      <Fold title="Sweep and plot">
        <SweepSettings />
      </Fold>
      <Fold title="Examples">
        {examples.map(({ id, title, input }) => (
          <Button key={id} onClick={() => openExample(input)}>
            {title}
          </Button>
        ))}
      </Fold>
    </>
  );
});
