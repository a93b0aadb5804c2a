import { useMemo, type ReactElement } from 'react';
import { labelOf } from '../../../studies/chaos/names';
import { parameterAt, type Parameter } from '../../../studies/chaos/parameters';
import { t } from '../../../text/t';
import { Slider } from '../../../ui/controls/Slider';
import { Toggle } from '../../../ui/controls/Toggle';
import type { Interval } from '../../../ui/figure/axis';
import { SECOND_FIRM_SPEED, setParameter, topSpeed, useParameter } from '../edits';
import { snap, stepAcross } from '../scales';
import type { ChaosState } from '../state';
import { store } from '../store';

interface Props {
  path: string;
  /** Where they differ from the parameter's own. */
  label?: string;
  range?: Interval;
  main?: boolean;
  control?: string;
}

const isLineLimit = (path: string): boolean => /lineLimit|limitMw/.test(path);

/** Worked out again only when the grid or its demands change, and not in each frame of a drag. */
function useNamedParameter(path: string): { parameter: Parameter; name: string } {
  const network = store.use((state) => state.network);
  const demands = store.use((state) => state.demands);
  return useMemo(() => {
    const market = { ...store.get(), network, demands };
    const parameter = parameterAt(market, path);
    return { parameter, name: labelOf(market, parameter) };
  }, [path, network, demands]);
}

/** A line with no limit shows a switch in place of its slider. */
export function ParameterSlider({ path, label, range, main, control }: Props): ReactElement {
  const value = useParameter(path);
  const { parameter, name } = useNamedParameter(path);
  const track = range ?? parameter.usual;
  const step = stepAcross(track);
  if (value === null) return <LimitSwitch path={path} control={control} />;
  return (
    <Slider
      {...{ main, control, value, step }}
      label={label ?? name}
      symbol={parameter.symbol}
      unit={parameter.unit}
      limits={parameter.limits}
      min={snap(track[0], step, track)}
      max={snap(track[1], step, track)}
      onChange={(next) => setParameter(path, next)}
    />
  );
}

const FIRST_LIMIT_MW = 30;

function LimitSwitch({ path, control }: Pick<Props, 'path' | 'control'>): ReactElement {
  const limited = useParameter(path) !== null;
  const firstLimit = (): number =>
    path === 'lineLimit' ? FIRST_LIMIT_MW : parameterAt(store.get(), path).usual[1];
  return (
    <Toggle
      label={t('Limit the line')}
      control={control}
      value={limited}
      onChange={(on) => setParameter(path, on ? firstLimit() : null)}
    />
  );
}

/** The switch stays beside the slider, so that the limit can be lifted again. */
export function LineLimit({ path = 'lineLimit', main }: Partial<Pick<Props, 'path' | 'main'>>): ReactElement {
  const limited = useParameter(path) !== null;
  return (
    <>
      <LimitSwitch path={path} control={main ? 'line-switch' : undefined} />
      {limited && <ParameterSlider path={path} main={main} control={main ? 'line-limit' : undefined} />}
    </>
  );
}

const USUAL_RIVAL_TOP = 0.1;

const topRivalSpeed = ({ network, map, proposal }: ChaosState): number =>
  network && map.x.parameter === 'firms.0.speed' ? map.x.to : (proposal?.topSpeeds[0] ?? USUAL_RIVAL_TOP);

const isSpeed = (path: string): boolean => path.endsWith('.speed');

export function SpeedSlider({ main }: Pick<Props, 'main'>): ReactElement {
  const top = store.use(topSpeed);
  return (
    <ParameterSlider
      path={SECOND_FIRM_SPEED}
      range={[0, top]}
      label={t('Adjustment speed')}
      control="speed"
      main={main}
    />
  );
}

/** The large slider for a swept parameter, and under it the one that is most worth trying next. */
export function SweepSliders({
  path = SECOND_FIRM_SPEED,
  range,
}: Partial<Pick<Props, 'path' | 'range'>>): ReactElement {
  const top = store.use(topSpeed);
  const rivalTop = store.use(topRivalSpeed);
  if (!isSpeed(path)) {
    return (
      <>
        <ParameterSlider main path={path} range={range} control={isLineLimit(path) ? 'line-limit' : path} />
        <SpeedSlider />
      </>
    );
  }
  const rival = path === 'firms.0.speed' ? SECOND_FIRM_SPEED : 'firms.0.speed';
  return (
    <>
      <ParameterSlider
        main
        path={path}
        range={range ?? [0, top]}
        label={t('Adjustment speed')}
        control="speed"
      />
      <ParameterSlider
        path={rival}
        range={[0, rival === SECOND_FIRM_SPEED ? top : rivalTop]}
        label={t('Rival’s speed')}
        control="rival-speed"
      />
    </>
  );
}
