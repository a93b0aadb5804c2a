import { sum } from 'd3-array';
import { useMemo, type ReactElement } from 'react';
import type { CostSharing } from '../../../engine/congestion/cost-sharing';
import { scaledShares, SHARING_METHODS } from '../../../engine/congestion/shares';
import { costUnitName, payerName } from '../../../studies/congestion/names';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { fittedDomain } from '../../../ui/figure/axis';
import { BarFigure } from '../../../ui/figure/BarFigure';
import { Dots } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import type { Series } from '../../../ui/figure/series';
import { DASHES, ruleCaption } from '../captions';
import { MethodBars } from './MethodBars';
import { nameOfLine, type SharingShown } from './shown';

const MOST_LINES = 8;
const MOST_PAYERS = 12;
/** More nodes than this would hide the path. */
const MOST_DOTS = 40;
/** Keeps a level path off the top edge. */
const HEADROOM = 1.05;

/** Positions among the overloaded lines: the dearest, each with its own colour, and the rest. */
function splitLines({ lines }: CostSharing): { named: number[]; others: number[] } {
  const dearestFirst = [...lines.keys()].sort((a, b) => lines[b].aumannShapley - lines[a].aumannShapley);
  return {
    named: dearestFirst.slice(0, MOST_LINES).sort((a, b) => a - b),
    others: dearestFirst.slice(MOST_LINES),
  };
}

const labelOf = (shown: SharingShown, at: number): string =>
  t('Line {line}', { line: nameOfLine(shown, at) });

export function MethodsFigure({ scaled, ...shown }: SharingShown & { scaled: boolean }): ReactElement {
  const { result, input } = shown;
  const { named, others } = splitLines(result);
  const costs = SHARING_METHODS.map((key) =>
    scaled ? scaledShares(result, key) : result.lines.map((line) => line[key]),
  );
  const costOf = (lines: number[]): number[] => costs.map((byLine) => sum(lines, (at) => byLine[at]));
  const rest = t('{count} more', { count: others.length });
  return (
    <MethodBars
      caption={sentences(
        ruleCaption(input),
        scaled
          ? t('Each method is scaled to the total, but the mean’s residue is spread by overload.')
          : t('No method is scaled.'),
      )}
      total={result.total}
      unit={costUnitName(result.unit)}
      parts={[
        ...named.map((at, colour) => ({
          label: labelOf(shown, at),
          name: nameOfLine(shown, at),
          colour,
          values: costOf([at]),
        })),
        ...(others.length > 0
          ? [{ label: rest, name: rest, colour: 'muted' as const, values: costOf(others) }]
          : []),
      ]}
    />
  );
}

export function PathFigure({ result, input }: SharingShown): ReactElement {
  const series = useMemo(
    () =>
      splitLines(result).named.map((at, colour): Series => {
        const path = result.lines[at].path;
        return {
          label: labelOf({ result, input }, at),
          colour,
          dash: DASHES[colour % DASHES.length],
          x: path.t,
          y: path.shadowPrice,
        };
      }),
    [result, input],
  );
  const nodesOf = (values: Series['x']): (number | null)[] => Array.from(values).slice(1, -1);
  return (
    <PlotFigure
      title={t('Shadow prices along the path')}
      caption={sentences(
        ruleCaption(input),
        t('{points}-point Gauss-Legendre{refine, select, true {, refined at jumps} other {}}.', {
          points: input.points,
          refine: input.refine,
        }),
      )}
      height="main"
      x={{ label: t('Share of each overload relieved, t'), domain: [0, 1] }}
      y={{
        label: result.unit === 'points' ? t('Shadow price (points/MW)') : t('Shadow price ($/MWh)'),
        domain: fittedDomain(
          series.map(({ y }) => Array.from(y, (price) => HEADROOM * (price ?? 0))),
          true,
        ),
      }}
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

export function PayersFigure({ result: { payers, unit }, input }: SharingShown): ReactElement {
  const largest = new Set(
    payers.toSorted((a, b) => Math.abs(b.cost) - Math.abs(a.cost)).slice(0, MOST_PAYERS),
  );
  const shown = payers.filter((payer) => largest.has(payer));
  return (
    <BarFigure
      title={payers.length > MOST_PAYERS ? t('Who pays most') : t('Who pays')}
      caption={sentences(
        ruleCaption(input),
        t('Aumann-Shapley costs, shared by flow. Below zero is a credit.'),
      )}
      height={200}
      xLabel={t('Pool or trade')}
      y={{ label: t('Payment ({unit})', { unit: costUnitName(unit) }) }}
      categories={shown.map(({ payer }) => (payer.kind === 'trade' ? payer.trade : payerName(payer)))}
      bars={[{ label: '', colour: 'accent', values: shown.map(({ cost }) => cost) }]}
    />
  );
}
