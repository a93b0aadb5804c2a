import { max, min, nice } from 'd3-array';
import type { ReactElement } from 'react';
import { YEAR_HOURS } from '../../../engine/capacity/duration-curve';
import { costAt } from '../../../engine/capacity/screening';
import { formatNumber } from '../../../formats/numbers';
import type { Table } from '../../../formats/table';
import { setterName } from '../../../studies/capacity/tables';
import { t } from '../../../text/t';
import { fittedDomain } from '../../../ui/figure/axis';
import { Figure } from '../../../ui/figure/Figure';
import type { LegendItem } from '../../../ui/figure/Legend';
import { Plot } from '../../../ui/figure/Plot';
import type { Size } from '../../../ui/figure/size';
import { useLook } from '../../../ui/theme/look';
import { LoadMarks } from './LoadMarks';
import { ScreeningMarks } from './ScreeningMarks';
import { colourOf, dashOf, loadAt, screeningCurves, type ShownMix } from './shown-mix';

const UPPER_SHARE = 0.46;
/** In ems. A wide picture that is lower than this, as in a presented lesson, has its plots side by side. */
const LEAST_STACKED_HEIGHT = 22;
/** How far the load axis follows a net load below zero, as a share of the peak. */
const SURPLUS_SHOWN = 0.2;

function curvesTable(shown: ShownMix, mostHours: number): Table {
  const { market, outcome } = shown;
  const curves = screeningCurves(shown);
  const marked = [...outcome.curve.hours, ...outcome.prices.map(({ fromHours }) => fromHours)];
  const hours = [...new Set([...marked.filter((hour) => hour < mostHours - 1e-6), mostHours])];
  return {
    columns: [
      t('Hours a year'),
      t('Net load (MW)'),
      ...curves.map(({ setBy }) => t('{name} ($/MW a year)', { name: setterName(market, setBy) })),
    ],
    rows: hours
      .sort((one, other) => one - other)
      .map((hour) => [hour, loadAt(outcome, hour), ...curves.map((curve) => costAt(curve, hour))]),
  };
}

function legendOf(shown: ShownMix): LegendItem[] {
  const { market } = shown;
  const hasRenewables = market.windMw + market.solarMw > 0;
  return [
    ...screeningCurves(shown).map(({ setBy }) => ({
      label: setterName(market, setBy),
      colour: colourOf(setBy),
      dash: dashOf(setBy),
    })),
    { label: hasRenewables ? t('Load less wind and solar') : t('Load'), colour: 'ink' },
    { label: hasRenewables ? t('Load') : '', colour: 'muted', dash: '2 3' },
  ];
}

function Plots({
  shown,
  mostHours,
  width,
  height,
}: { shown: ShownMix; mostHours: number } & Size): ReactElement {
  const curves = screeningCurves(shown);
  const isWhole = mostHours === YEAR_HOURS;
  const lowestAtEnd = min(curves, (curve) => costAt(curve, mostHours)) ?? 0;
  const starts = curves.map(({ yearlyCost }) => yearlyCost / 1000);
  const costs = fittedDomain(
    [[Math.min(...starts), (1.4 * lowestAtEnd) / 1000], isWhole ? starts : []],
    true,
  );
  const topMw = Math.max(...shown.market.loadMw);
  const loads = isWhole
    ? fittedDomain([[topMw, Math.max(-SURPLUS_SHOWN * topMw, ...shown.outcome.curve.mw.slice(-1))]], true)
    : fittedDomain([[shown.outcome.peakMw, loadAt(shown.outcome, 1.3 * mostHours)]]);
  const yTickRoom = max([...costs, ...loads], (end) => formatNumber(end, 0).length + Number(!isWhole));
  const x = { label: t('Hours a year'), domain: [0, mostHours] as const };
  const { fontSize, exporting } = useLook();
  const isAbreast = !exporting && height < LEAST_STACKED_HEIGHT * fontSize && width > 2 * height;
  const sizeOf = (share: number): Size =>
    isAbreast ? { width: width / 2, height } : { width, height: share * height };
  return (
    <div style={isAbreast ? { display: 'flex' } : undefined}>
      <Plot
        {...{ x, yTickRoom }}
        {...sizeOf(UPPER_SHARE)}
        y={{ label: t('Cost (k$/MW a year)'), domain: costs }}
        sharesX={!isAbreast}
      >
        {(area) => <ScreeningMarks area={area} {...shown} />}
      </Plot>
      <Plot {...{ x, yTickRoom }} {...sizeOf(1 - UPPER_SHARE)} y={{ label: t('Load (MW)'), domain: loads }}>
        {(area) => <LoadMarks area={area} {...shown} />}
      </Plot>
    </div>
  );
}

/** The whole year, or close up on its hours of shortage, which are too few to see otherwise. */
export function ScreeningFigure({
  shown,
  closeUp,
}: {
  shown: ShownMix | null;
  closeUp?: boolean;
}): ReactElement {
  const scarceHours = Math.max(
    5,
    shown?.outcome.sheddingHours ?? 0,
    shown?.outcome.cheapest.sheddingHours ?? 0,
  );
  const mostHours = closeUp ? Math.min(YEAR_HOURS, nice(0, 2 * scarceHours, 2)[1]) : YEAR_HOURS;
  return (
    <Figure
      title={closeUp ? t('The hours of shortage, close up') : t('Screening curves and load duration')}
      caption={shown?.caption ?? ''}
      height={closeUp ? 340 : 'main'}
      legend={shown ? legendOf(shown) : []}
      table={() => (shown ? curvesTable(shown, mostHours) : { columns: [], rows: [] })}
    >
      {(size) => shown && <Plots {...size} {...{ shown, mostHours }} />}
    </Figure>
  );
}
