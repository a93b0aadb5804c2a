import { sum } from 'd3-array';
import { useMemo, type ReactElement } from 'react';
import { lineName } from '../../../engine/grid/elements';
import type { CostSharing } from '../../../studies/congestion/cost-sharing.study';
import type { CostSharingInput } from '../../../studies/congestion/inputs';
import { scaledShares, SHARING_METHODS } from '../../../studies/congestion/shares';
import { BarFigure } from '../../../ui/figure/BarFigure';
import { Dots } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import type { Series } from '../../../ui/figure/series';
import { DASHES, ruleCaption } from '../captions';
import { MethodBars } from './MethodBars';

export interface Shown {
  result: CostSharing;
  input: CostSharingInput;
}

const MOST_LINES = 8;
const MOST_PAYERS = 12;
/** More nodes than this would hide the path. */
const MOST_DOTS = 40;

/** Positions among the overloaded lines: the dearest, each with its own colour, and the rest. */
function splitLines({ lines }: CostSharing): { named: number[]; others: number[] } {
  const dearestFirst = [...lines.keys()].sort((a, b) => lines[b].aumannShapley - lines[a].aumannShapley);
  return {
    named: dearestFirst.slice(0, MOST_LINES).sort((a, b) => a - b),
    others: dearestFirst.slice(MOST_LINES),
  };
}

const labelOf = ({ result, input }: Shown, at: number): string =>
  `Line ${lineName(input.network.branches[result.lines[at].branch])}`;

export function MethodsFigure({ scaled, ...shown }: Shown & { scaled: boolean }): ReactElement {
  const { result, input } = shown;
  const { named, others } = splitLines(result);
  const costs = SHARING_METHODS.map(({ key }) =>
    scaled ? scaledShares(result, key) : result.lines.map((line) => line[key]),
  );
  const costOf = (lines: number[]): number[] => costs.map((byLine) => sum(lines, (at) => byLine[at]));
  return (
    <MethodBars
      caption={`${ruleCaption(input)} ${scaled ? 'Each method is scaled to the total.' : 'No method is scaled.'}`}
      total={result.total}
      unit={result.unit}
      parts={[
        ...named.map((at, colour) => ({ label: labelOf(shown, at), colour, values: costOf([at]) })),
        ...(others.length > 0
          ? [{ label: `${others.length} more`, colour: 'muted' as const, values: costOf(others) }]
          : []),
      ]}
    />
  );
}

export function PathFigure({ result, input }: Shown): ReactElement {
  const series = useMemo(
    () =>
      splitLines(result).named.map((at, colour): Series => {
        const { t, shadowPrice } = result.lines[at].path;
        return {
          label: labelOf({ result, input }, at),
          colour,
          dash: DASHES[colour % DASHES.length],
          x: t,
          y: shadowPrice,
        };
      }),
    [result, input],
  );
  const nodesOf = (values: Series['x']): (number | null)[] => Array.from(values).slice(1, -1);
  return (
    <PlotFigure
      title="Shadow prices along the path"
      caption={`${ruleCaption(input)} ${input.points}-point Gauss-Legendre${input.refine ? ', refined at jumps' : ''}.`}
      height="main"
      x={{ label: 'Share of each overload relieved, t', domain: [0, 1] }}
      y={{ label: `Shadow price (${result.unit === '$/h' ? '$/MWh' : 'points/MW'})`, fromZero: true }}
      series={series}
    >
      {(area) =>
        series.map(
          ({ x, y, colour }, at) =>
            x.length <= MOST_DOTS && (
              <Dots key={at} area={area} x={nodesOf(x)} y={nodesOf(y)} colour={colour} />
            ),
        )
      }
    </PlotFigure>
  );
}

export function PayersFigure({ result: { payers, unit }, input }: Shown): ReactElement {
  const largest = new Set(
    payers.toSorted((a, b) => Math.abs(b.cost) - Math.abs(a.cost)).slice(0, MOST_PAYERS),
  );
  const shown = payers.filter((payer) => largest.has(payer));
  return (
    <BarFigure
      title={payers.length > MOST_PAYERS ? 'Who pays most' : 'Who pays'}
      caption={`${ruleCaption(input)} Aumann-Shapley costs, shared by flow. Below zero is a credit.`}
      height={200}
      xLabel="Pool or trade"
      y={{ label: `Payment (${unit})` }}
      categories={shown.map(({ name }) => name.replace(/^Trade /, ''))}
      bars={[{ label: '', colour: 'accent', values: shown.map(({ cost }) => cost) }]}
    />
  );
}
