import { range } from 'd3-array';
import type { ReactElement } from 'react';
import { DEMAND_CURVES, needsOneMarket } from '../../../engine/dynamics/market';
import { QUANTITY_KINDS, quantityCount } from '../../../engine/dynamics/quantities';
import { examples } from '../../../examples/cournot.examples';
import { examples as mapExamples } from '../../../examples/maps.examples';
import { quantityLabel, whyOneMarket } from '../../../studies/chaos/names';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Choice } from '../../../ui/controls/Choice';
import { Select } from '../../../ui/controls/Select';
import { Toggle } from '../../../ui/controls/Toggle';
import { Hint } from '../../../ui/layout/Hint';
import type { Folded } from '../../shared/view';
import { useShownDiagram } from '../diagram/zoom';
import { zoomTo } from '../zoom/zooms';
import { openExample, restructure } from '../edits';
import { DEMAND_NAMES, START_RULES } from '../field-names';
import { MapHelp, MapSliders, StartTyping } from '../own-map/MapSettings';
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

const DEMAND_OPTIONS = DEMAND_CURVES.map((value) => ({ value, label: DEMAND_NAMES[value] }));

function DemandSettings(): ReactElement {
  const onNetwork = store.use((state) => state.network !== null);
  const isLimited = store.use((state) => state.lineLimit !== null);
  const isOneMarket = store.use(needsOneMarket);
  const curve = store.use((state) => state.demandCurve);
  if (onNetwork) return <Hint>{t('The demands and line limits of a network are in the Network view.')}</Hint>;
  return (
    <>
      {!isLimited && (
        <Choice
          control="demand-curve"
          label={t('Demand')}
          options={DEMAND_OPTIONS}
          value={curve}
          onChange={(next) => restructure((draft) => (draft.demandCurve = next))}
        />
      )}
      {(curve === 'linear' ? ['demandIntercept', 'demandSlope'] : ['spending']).map((path) => (
        <ParameterSlider key={path} path={path} />
      ))}
      {!isOneMarket && <LineLimit />}
      {(isLimited || isOneMarket) && <Hint>{whyOneMarket()}</Hint>}
    </>
  );
}

export function HoldOutputs(): ReactElement {
  const held = store.use((state) => state.holdOutputs);
  return (
    <Toggle
      control="hold-outputs"
      label={t('Hold outputs within limits')}
      value={held}
      onChange={(holdOutputs) => store.set({ holdOutputs })}
    />
  );
}

function RoundsShown(): ReactElement {
  const shown = store.use((state) => state.roundsShown);
  return (
    <Choice
      control="rounds-shown"
      label={t('Rounds shown')}
      options={ROUNDS_SHOWN}
      value={shown}
      onChange={(roundsShown) => store.set({ roundsShown })}
    />
  );
}

function MapStarts(): ReactElement {
  const continues = store.use((state) => state.startRule === 'continue');
  return (
    <>
      <MapSliders kind="first-value" />
      <Toggle
        control="continues"
        label={t('Start each column where the last ended')}
        value={continues}
        onChange={(on) => store.set({ startRule: on ? 'continue' : 'near-nash' })}
      />
      <RoundsShown />
    </>
  );
}

function RuleSettings(): ReactElement {
  const { firms, startRule, holdOutputs, minOutput } = store.use();
  return (
    <>
      <Select
        control="start-rule"
        label={t('Start from')}
        options={START_OPTIONS}
        value={startRule}
        onChange={(next) => store.set({ startRule: next })}
      />
      {startRule === 'chosen' &&
        firms.map((_, at) => <ParameterSlider key={at} path={`firms.${at}.start`} />)}
      <RoundsShown />
      <HoldOutputs />
      {holdOutputs && ['minOutput', 'maxOutput'].map((path) => <ParameterSlider key={path} path={path} />)}
      {!holdOutputs && (
        <Hint>{t('Without limits, a negative output ends the run: the market collapses.')}</Hint>
      )}
      {holdOutputs && minOutput === 0 && firms.some(({ rule }) => rule === 'gradient') && (
        <Hint>{t('A firm that touches a floor of zero stays there for ever.')}</Hint>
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
        control="zoom-across"
        labels={[t('Zoom across from'), t('Zoom across to')]}
        range={x}
        onChange={(next) => zoomTo('zooms', { x: next, y })}
      />
      <RangeFields
        control="zoom-up"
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
        control="sweep"
        label={t('Sweep')}
        rangeLabels={[t('Sweep from'), t('Sweep to')]}
        axis={state.sweep}
        place={(draft, sweep) => Object.assign(draft, { sweep, zooms: [] })}
      />
      <Select
        control="plotted"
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
  return [...examples, ...mapExamples].map(({ id, title, input }) => (
    <Button control={`example-${id}`} key={id} onClick={() => openExample(input, title)}>
      {title}
    </Button>
  ));
}

const SHARED: Folded[] = [
  { id: 'sweep', title: t('Sweep and plot'), content: <SweepSettings /> },
  { id: 'examples', title: t('Examples'), content: <Examples /> },
];

export const MARKET_SETTINGS: Folded[] = [
  { id: 'firms', title: t('Firms'), content: <FirmSettings /> },
  { id: 'demand', title: t('Demand and line'), content: <DemandSettings /> },
  { id: 'rules', title: t('Start, limits and feedback'), content: <RuleSettings /> },
  ...SHARED,
  { id: 'own-equations', title: t('Your own equations'), content: <StartTyping /> },
];

export const OWN_MAP_SETTINGS: Folded[] = [
  { id: 'map-help', title: t('How to write equations'), content: <MapHelp /> },
  { id: 'parameters', title: t('Parameters'), content: <MapSliders kind="parameter" /> },
  { id: 'starts', title: t('Start'), content: <MapStarts /> },
  ...SHARED,
];
