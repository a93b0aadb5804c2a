import type { ReactElement } from 'react';
import { MAX_FIRMS } from '../../../engine/dynamics/market';
import { parametersOf } from '../../../studies/chaos/parameters';
import { t } from '../../../text/t';
import { Slider } from '../../../ui/controls/Slider';
import { leadsWithSpeed, SECOND_FIRM_SPEED, topSpeed } from '../edits';
import type { ChaosState } from '../state';
import { store } from '../store';
import { setFirmCount } from './FirmSettings';
import { ParameterSlider, type ParameterProps } from './ParameterSlider';

const FIRST_FIRM_SPEED = 'firms.0.speed';
const USUAL_RIVAL_TOP = 0.1;
/** Of a map's parameters. The rest are under "Parameters". */
const MOST_BESIDE = 2;

const topRivalSpeed = ({ network, map, proposal }: ChaosState): number =>
  network && map.x.parameter === FIRST_FIRM_SPEED ? map.x.to : (proposal?.topSpeeds[0] ?? USUAL_RIVAL_TOP);

const isSpeed = (path: string): boolean => /^firms\.\d+\.speed$/.test(path);
const controlOf = (path: string): string => (/^lineLimit$|\.limitMw$/.test(path) ? 'line-limit' : path);

/** The slider that a model leads with: the speed of firm 2 where it has one, and otherwise what is swept. */
export function SpeedSlider({ main }: Pick<ParameterProps, 'main'>): ReactElement {
  const top = store.use(topSpeed);
  const sweep = store.use((state) => (leadsWithSpeed(state) ? null : state.sweep));
  return sweep ? (
    <ParameterSlider
      main={main}
      path={sweep.parameter}
      range={[sweep.from, sweep.to]}
      control={controlOf(sweep.parameter)}
    />
  ) : (
    <ParameterSlider
      main={main}
      path={SECOND_FIRM_SPEED}
      range={[0, top]}
      label={t('Adjustment speed')}
      control="speed"
    />
  );
}

function FirmCount(): ReactElement {
  const count = store.use(({ firms }) => firms.length);
  return (
    <Slider
      label={t('Number of firms')}
      control="firm-count"
      integer
      min={2}
      max={MAX_FIRMS}
      step={1}
      value={count}
      onChange={setFirmCount}
    />
  );
}

const FIRM_COUNT = 'firms';

/** For a model that does not lead with a speed: the paths most worth trying beside the main one. */
function besideOf(state: ChaosState, main: string): string[] {
  const { equations, firms, demandCurve, sweep, map } = state;
  const others = (paths: string[]): string[] => [...new Set(paths)].filter((path) => path !== main);
  if (equations !== null)
    return others(parametersOf(state).flatMap(({ kind, path }) => (kind === 'parameter' ? path : []))).slice(
      0,
      MOST_BESIDE,
    );
  if (demandCurve === 'linear' && firms.every(({ rule }) => rule === 'best-reply'))
    return [...others([sweep.parameter]), FIRM_COUNT];
  return others([sweep.parameter, map.y.parameter, map.x.parameter]).slice(0, 1);
}

type Props = Partial<Pick<ParameterProps, 'path' | 'range'>>;

function OtherSliders({ path, range }: Props): ReactElement {
  const sweep = store.use((state) => state.sweep);
  const main = path ?? sweep.parameter;
  // As text, which keeps its identity during a drag.
  const beside = store.use((state) => besideOf(state, main).join(' '));
  const rangeOf = (one: string): Props['range'] =>
    one === sweep.parameter ? [sweep.from, sweep.to] : undefined;
  return (
    <>
      <ParameterSlider main path={main} range={range ?? rangeOf(main)} control={controlOf(main)} />
      {beside
        .split(' ')
        .filter(Boolean)
        .map((one) =>
          one === FIRM_COUNT ? (
            <FirmCount key={one} />
          ) : (
            <ParameterSlider key={one} path={one} range={rangeOf(one)} />
          ),
        )}
    </>
  );
}

function SpeedSliders({ path = SECOND_FIRM_SPEED, range }: Props): ReactElement {
  const top = store.use(topSpeed);
  const rivalTop = store.use(topRivalSpeed);
  const rivalReplies = store.use(({ firms }) => firms[0].rule === 'best-reply');
  if (!isSpeed(path)) {
    return (
      <>
        <ParameterSlider main path={path} range={range} control={controlOf(path)} />
        <SpeedSlider />
      </>
    );
  }
  const rival = path === FIRST_FIRM_SPEED ? SECOND_FIRM_SPEED : FIRST_FIRM_SPEED;
  return (
    <>
      <ParameterSlider
        main
        path={path}
        range={range ?? [0, top]}
        label={t('Adjustment speed')}
        control="speed"
      />
      {rivalReplies ? (
        <ParameterSlider path="firms.0.weight" label={t('Rival’s weight')} />
      ) : (
        <ParameterSlider
          path={rival}
          range={[0, rival === SECOND_FIRM_SPEED ? top : rivalTop]}
          label={t('Rival’s speed')}
          control="rival-speed"
        />
      )}
    </>
  );
}

/** The large slider for a swept parameter, and under it whatever is most worth trying next. */
export function SweepSliders(props: Props): ReactElement {
  return store.use(leadsWithSpeed) ? <SpeedSliders {...props} /> : <OtherSliders {...props} />;
}
