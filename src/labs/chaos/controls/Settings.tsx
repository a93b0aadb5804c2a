import { range } from 'd3-array';
import type { ReactElement } from 'react';
import { QUANTITY_KINDS, quantityCount } from '../../../engine/dynamics/quantities';
import { examples } from '../../../examples/cournot.examples';
import { quantityLabel } from '../../../studies/chaos/names';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Choice } from '../../../ui/controls/Choice';
import { Select } from '../../../ui/controls/Select';
import { Toggle } from '../../../ui/controls/Toggle';
import type { Folded } from '../../shared/view';
import { useShownDiagram } from '../diagram/zoom';
import { zoomTo } from '../zoom/zooms';
import { openExample } from '../edits';
import { START_RULES } from '../field-names';
import { store } from '../store';
import { AxisFields, RangeFields } from './AxisFields';
import { FirmSettings } from './FirmSettings';
import { LineLimit, ParameterSlider } from './ParameterSlider';

const START_OPTIONS = Object.entries(START_RULES).map(([value, label]) => ({
  value: value as keyof typeof START_RULES,
  label,
}));

const ROUNDS_SHOWN = [
  { value: 'settled', label: t('Settled') },
  { value: 'first', label: t('First') },
] as const;

function DemandSettings(): ReactElement {
  const onNetwork = store.use((state) => state.network !== null);
  if (onNetwork)
    return <p className="hint">{t('The demands and line limits of a network are in the Network view.')}</p>;
  return (
    <>
      <ParameterSlider path="demandIntercept" />
      <ParameterSlider path="demandSlope" />
      <LineLimit />
    </>
  );
}

export function HoldOutputs(): ReactElement {
  const held = store.use((state) => state.holdOutputs);
  return (
    <Toggle
      label={t('Hold outputs within limits')}
      value={held}
      onChange={(holdOutputs) => store.set({ holdOutputs })}
    />
  );
}

function RuleSettings(): ReactElement {
  const { firms, startRule, holdOutputs, minOutput, roundsShown } = store.use();
  return (
    <>
      <Select
        label={t('Start from')}
        options={START_OPTIONS}
        value={startRule}
        onChange={(next) => store.set({ startRule: next })}
      />
      {startRule === 'chosen' &&
        firms.map((_, at) => <ParameterSlider key={at} path={`firms.${at}.start`} />)}
      <Choice
        label={t('Rounds shown')}
        options={ROUNDS_SHOWN}
        value={roundsShown}
        onChange={(next) => store.set({ roundsShown: next })}
      />
      <HoldOutputs />
      {holdOutputs && ['minOutput', 'maxOutput'].map((path) => <ParameterSlider key={path} path={path} />)}
      {!holdOutputs && (
        <p className="hint">{t('Without limits, a negative output ends the run: the market collapses.')}</p>
      )}
      {holdOutputs && minOutput === 0 && (
        <p className="hint">{t('A firm that touches a floor of zero stays there for ever.')}</p>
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
      <RangeFields
        labels={[t('Zoom across from'), t('Zoom across to')]}
        range={x}
        onChange={(next) => zoomTo('zooms', { x: next, y })}
      />
      <RangeFields
        labels={[t('Zoom up from'), t('Zoom up to')]}
        range={y}
        onChange={(next) => zoomTo('zooms', { x, y: next })}
      />
    </>
  );
}

function SweepSettings(): ReactElement {
  const state = store.use();
  const options = QUANTITY_KINDS.flatMap((kind) =>
    range(quantityCount(state, kind)).map((index) => ({
      value: { kind, index },
      label: quantityLabel(state, { kind, index }),
    })),
  );
  const chosen = options.find(
    ({ value }) => value.kind === state.plotted.kind && value.index === state.plotted.index,
  );
  return (
    <>
      <AxisFields
        label={t('Sweep')}
        rangeLabels={[t('Sweep from'), t('Sweep to')]}
        axis={state.sweep}
        place={(draft, sweep) => Object.assign(draft, { sweep, zooms: [] })}
      />
      <Select
        label={t('Plot')}
        options={options}
        value={chosen?.value}
        onChange={(plotted) => store.set({ plotted, zooms: [] })}
      />
      <ZoomFields />
    </>
  );
}

function Examples(): ReactElement[] {
  return examples.map(({ id, title, input }) => (
    <Button key={id} onClick={() => openExample(input, title)}>
      {title}
    </Button>
  ));
}

export const SETTINGS: Folded[] = [
  { id: 'firms', title: t('Firms'), content: <FirmSettings /> },
  { id: 'demand', title: t('Demand and line'), content: <DemandSettings /> },
  { id: 'rules', title: t('Start, limits and feedback'), content: <RuleSettings /> },
  { id: 'sweep', title: t('Sweep and plot'), content: <SweepSettings /> },
  { id: 'examples', title: t('Examples'), content: <Examples /> },
];
