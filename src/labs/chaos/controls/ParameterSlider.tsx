import { useMemo, useRef, type ReactElement } from 'react';
import { labelOf } from '../../../studies/chaos/names';
import { parameterAt, type Parameter } from '../../../studies/chaos/parameters';
import { t } from '../../../text/t';
import { Slider, type ShowValue } from '../../../ui/controls/Slider';
import { Toggle } from '../../../ui/controls/Toggle';
import type { Interval } from '../../../ui/figure/axis';
import { dragParameter, useDragged } from '../dragged';
import { setParameter, useParameter } from '../edits';
import { snap, stepAcross } from '../scales';
import { store } from '../store';

export interface ParameterProps {
  path: string;
  /** Where they differ from the parameter's own. */
  label?: string;
  range?: Interval;
  main?: boolean;
  control?: string;
}

/** Worked out again only when the grid, its demands or the equations change, and not in each frame of a drag. */
function useNamedParameter(path: string): { parameter: Parameter; name: string } {
  const network = store.use((state) => state.network);
  const demands = store.use((state) => state.demands);
  const equations = store.use((state) => state.equations);
  return useMemo(() => {
    const market = { ...store.get(), network, demands, equations };
    const parameter = parameterAt(market, path);
    const isOwn = equations !== null;
    return { parameter: isOwn ? { ...parameter, symbol: '' } : parameter, name: labelOf(market, parameter) };
  }, [path, network, demands, equations]);
}

/** A line with no limit shows a switch in place of its slider. */
export function ParameterSlider({ path, label, range, main, control = path }: ParameterProps): ReactElement {
  const show = useRef<ShowValue>(null);
  const stored = useParameter(path);
  const [dragged] = useDragged((moved) => moved.path === path && show.current?.(moved.value));
  const value = dragged?.path === path ? dragged.value : stored;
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
      ref={show}
      onChange={(next) => setParameter(path, next)}
      onDrag={(next) => dragParameter(path, next)}
    />
  );
}

const FIRST_LIMIT_MW = 30;

function LimitSwitch({ path, control }: Pick<ParameterProps, 'path' | 'control'>): ReactElement {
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
export function LineLimit({
  path = 'lineLimit',
  main,
}: Partial<Pick<ParameterProps, 'path' | 'main'>>): ReactElement {
  const limited = useParameter(path) !== null;
  return (
    <>
      <LimitSwitch path={path} control={main ? 'line-switch' : `${path}-switch`} />
      {limited && <ParameterSlider path={path} main={main} control={main ? 'line-limit' : undefined} />}
    </>
  );
}
