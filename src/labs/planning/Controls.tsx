import type { ReactElement } from 'react';
import type { Network } from '../../engine/grid/network';
import { examples, THREE_LEVELS } from '../../examples/planning.examples';
import { tidy } from '../../formats/numbers';
import { planWork } from '../../studies/planning/inputs';
import { explain } from '../../text/explain';
import { Choice } from '../../ui/controls/Choice';
import { NumberField } from '../../ui/controls/NumberField';
import { Select } from '../../ui/controls/Select';
import { Slider } from '../../ui/controls/Slider';
import { Fold } from '../../ui/layout/Fold';
import { notify } from '../../ui/notices';
import { runStudy } from '../../workers/run-study';
import { NetworkPicker } from '../shared/network/NetworkPicker';
import { levelShown } from './plan-diagram';
import { levelName } from './PlanMap';
import { store } from './store';

/** The work, in the units of `planWork`, that a newly chosen network's search starts with. */
const COMFORTABLE_WORK = 6e5;

function openProblem(problem: object): void {
  store.open({ ...problem, view: store.get().view });
}

let latestPick: Network | null = null;

async function planOn(network: Network): Promise<void> {
  latestPick = network;
  const outcome = await runStudy('corridors', { network });
  if (!outcome || latestPick !== network) return;
  if (!outcome.ok) return notify('problem', `That network was not taken. ${explain(outcome.failure.reason)}`);
  const problem = { network, corridors: outcome.result, levels: THREE_LEVELS };
  const side = Math.sqrt(COMFORTABLE_WORK / planWork(problem));
  const within = (least: number, most: number): number => Math.min(most, Math.max(least, Math.round(side)));
  openProblem({ ...problem, population: within(6, 30), generations: within(4, 40) });
}

export function ExamplePicker(): ReactElement {
  const name = store.use((state) => state.network.name);
  const options = examples.map(({ title, input }) => ({
    label: title,
    value: input as { network: Network },
  }));
  const current = options.find(({ value }) => value.network.name === name)?.value ?? null;
  return (
    <div className="stack editing-only">
      <Select
        label="Example"
        control="example"
        value={current}
        options={options}
        onChange={(example) => example && openProblem(example)}
      />
      <NetworkPicker
        network={store.use((state) => state.network)}
        onPick={(network) => void planOn(network)}
      />
    </div>
  );
}

export function ScaleSliders(): ReactElement {
  const { loadScale, costScale } = store.use();
  return (
    <>
      <Slider
        main
        control="loadScale"
        label="Load"
        unit="% of forecast"
        min={50}
        max={150}
        step={1}
        limits={[1, 1000]}
        value={tidy(100 * loadScale)}
        onChange={(percent) => store.set({ loadScale: tidy(percent / 100) })}
      />
      <Slider
        control="costScale"
        label="Cost of building"
        unit="%"
        min={10}
        max={500}
        step={5}
        limits={[0, 10_000]}
        value={tidy(100 * costScale)}
        onChange={(percent) => store.set({ costScale: tidy(percent / 100) })}
      />
    </>
  );
}

export function LevelChoice(): ReactElement | false {
  const state = store.use();
  const options = state.levels.map((_, at) => ({ value: at, label: levelName(state, at) }));
  return (
    options.length > 1 && (
      <Select
        control="shownLevel"
        label="Load level shown"
        value={levelShown(state, state.shownLevel)}
        options={options}
        onChange={(shownLevel) => store.set({ shownLevel })}
      />
    )
  );
}

export function ShiftersChoice(): ReactElement | false {
  const { corridors, showShifters } = store.use();
  const options = [
    { value: false, label: 'Lines only' },
    { value: true, label: 'Lines and shifters' },
  ];
  return (
    corridors.some(({ shifterCost }) => shifterCost !== null) && (
      <Choice
        control="showShifters"
        label="Plan shown"
        value={showShifters}
        options={options}
        onChange={(next) => store.set({ showShifters: next })}
      />
    )
  );
}

export function MoreSettings(): ReactElement {
  const state = store.use();
  const field = (
    name: 'sheddingPrice' | 'shifterRangeDeg' | 'population' | 'generations' | 'seed',
  ): { value: number; onChange(value: number): void } => ({
    value: state[name],
    onChange: (value) => store.set({ [name]: value }),
  });
  return (
    <>
      <Fold title="Shedding and shifters">
        <NumberField
          label="Price of shed load"
          unit="$/MWh"
          min={1}
          max={1e5}
          step={50}
          {...field('sheddingPrice')}
        />
        <NumberField
          label="Range of a shifter"
          unit="± degrees"
          min={0}
          max={60}
          step={1}
          {...field('shifterRangeDeg')}
        />
      </Fold>
      <Fold title="Genetic search">
        <NumberField label="Population" integer min={4} max={200} step={2} {...field('population')} />
        <NumberField label="Generations" integer min={1} max={500} step={5} {...field('generations')} />
        <NumberField label="Seed" integer min={0} max={2 ** 31 - 1} step={1} {...field('seed')} />
      </Fold>
    </>
  );
}
