import type { ReactElement } from 'react';
import { SHOWN_ROUNDS, type Round } from '../../../engine/dynamics/orbit-result';
import { isOwnMap, variableNames } from '../../../studies/chaos/names';
import { t } from '../../../text/t';
import type { PlotArea } from '../../../ui/figure/axis';
import { Figure } from '../../../ui/figure/Figure';
import type { FigureProps } from '../../../ui/figure/figure-props';
import type { LegendItem } from '../../../ui/figure/Legend';
import { Dots, Rule, Shade, Trace } from '../../../ui/figure/marks';
import { Plot } from '../../../ui/figure/Plot';
import { orbitCaption } from '../caption';
import { steadyAround, steadyFromZero } from '../scales';
import { store } from '../store';
import type { Followed, OrbitProps } from '../use-orbit';

export const SMALL_FIGURE = 140;

const DASHES = [undefined, '5 2', '2 2'];
const FULL_LINE: LegendItem = { label: t('Line full'), colour: 'warning', mark: 'band' };

/** The rounds that the user has asked to see, and what to call them. */
export function useRounds(orbit: Followed | null): { rounds: Round[]; label: string } {
  const first = store.use((state) => state.roundsShown === 'first');
  const rounds = (first ? orbit?.result.firstRounds : orbit?.result.lastRounds) ?? [];
  if (rounds[0]?.round === 0) return { rounds, label: t('Round') };
  if (!orbit?.result.collapse) return { rounds, label: t('Round, once settled') };
  return {
    rounds,
    label: isOwnMap(orbit.input) ? t('Last rounds before the escape') : t('Last rounds before the collapse'),
  };
}

interface Props extends OrbitProps, Pick<FigureProps, 'height' | 'actions'> {
  title?: string;
  yLabel?: string;
  /** One line for each name. */
  names?: string[];
  valuesOf?(round: Round): number[];
  /** The position of a round to point out. */
  marked?: number;
  /** The y axis closes in on the values, and does not start at zero. */
  fitted?: boolean;
  /** A size that the values cannot pass, either way. */
  limit?: number | null;
}

const outputsOf = (round: Round): number[] => round.outputs;

export function TimeSeries(props: Props): ReactElement {
  const {
    orbit,
    title = t('Time series'),
    yLabel = orbit && isOwnMap(orbit.input) ? t('Value') : t('Output (MWh)'),
    valuesOf = outputsOf,
    height = SMALL_FIGURE,
    marked,
    limit = null,
  } = props;
  const { names = orbit ? variableNames(orbit.input) : [] } = props;
  const { rounds, label } = useRounds(orbit);
  const values = rounds.map(valuesOf);
  const bounds =
    limit === null ? [] : [limit, -limit].filter((bound) => values.some(([value]) => value * bound >= 0));
  const domain = props.fitted
    ? steadyAround(values[0]?.[0] ?? 0, values.flat())
    : steadyFromZero([...values.flat(), ...bounds]);
  const across = rounds.map((_, at) => at);
  const lines = names.map((name, at) => ({ label: name, colour: at, dash: DASHES[at % DASHES.length] }));
  const hasLines = !orbit || !isOwnMap(orbit.input);
  const congested = across.filter((at) => rounds[at].fullLines.length > 0);

  const draw = (area: PlotArea): ReactElement => (
    <>
      {congested.map((at) => (
        <Shade
          key={at}
          area={area}
          from={Math.max(0, at - 0.5)}
          to={at + 0.5}
          colour="warning"
          opacity={0.2}
        />
      ))}
      {bounds.map((bound, at) => (
        <Rule key={at} area={area} y={bound} label={t('Limit')} />
      ))}
      {marked !== undefined && <Rule area={area} x={marked} colour="ink" />}
      {lines.map(({ colour, dash }, line) => {
        const points = { area, colour, x: across, y: values.map((row) => row[line]) };
        return (
          <g key={line}>
            <Trace {...points} dash={dash} weight={0.7} />
            <Dots {...points} radius={1.8} />
          </g>
        );
      })}
    </>
  );
  return (
    <Figure
      title={title}
      height={height}
      actions={props.actions}
      caption={orbitCaption(orbit)}
      legend={congested.length > 0 ? [...lines, FULL_LINE] : lines}
      table={() => ({
        columns: [
          t('Round'),
          ...names.map((name) => `${name}: ${yLabel}`),
          ...(hasLines ? [FULL_LINE.label] : []),
        ],
        rows: rounds.map(({ round, fullLines }, at) => [
          round,
          ...values[at],
          ...(hasLines ? [fullLines.length > 0] : []),
        ]),
      })}
    >
      {(size) => (
        <Plot {...size} x={{ label, domain: [0, SHOWN_ROUNDS], integer: true }} y={{ label: yLabel, domain }}>
          {draw}
        </Plot>
      )}
    </Figure>
  );
}
