import { mean, range } from 'd3-array';
import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import type { CournotDebrief } from '../../../engine/class/debrief';
import { nashOutput, type CournotSetup } from '../../../engine/class/setup';
import { rivalsLimit } from '../../../engine/class/speed-fit';
import type { TeacherView } from '../../../engine/class/teacher-view';
import { stabilityMapInput } from '../../../studies/chaos/inputs';
import { holderName } from '../../../studies/class/names';
import { debriefTables } from '../../../studies/class/tables';
import { t } from '../../../text/t';
import type { PlotArea } from '../../../ui/figure/axis';
import { resolveColour } from '../../../ui/figure/colour';
import type { LegendItem } from '../../../ui/figure/Legend';
import { Dots, Trace } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import { Raster } from '../../../ui/figure/Raster';
import { textWidth } from '../../../ui/figure/text-width';
import { useLook } from '../../../ui/theme/look';
import { FATE_KEY, fateColour } from '../../chaos/plane/fate-key';
import { useStudy } from '../../shared/use-study';

const CELLS = 160;
const MOST_NAMED = 12;
/** The axes, in units of the speed at which one firm alone upsets the Nash point. */
const [LOWEST, HIGHEST] = [-0.25, 1.6];

const unitSpeed = (setup: CournotSetup): number => 1 / (setup.slope * nashOutput(setup));

/** The Chaos screen's map of this duopoly, paled so that the players stand out. */
function Fates({ area, setup }: { area: PlotArea; setup: CournotSetup }): ReactElement {
  const { palette } = useLook();
  const { intercept, slope, cost } = setup;
  const to = HIGHEST * unitSpeed(setup);
  const input = useMemo(() => {
    const [x, y] = [0, 1].map((firm) => ({ parameter: `firms.${firm}.speed`, from: 0, to }));
    const firms = [0, 1].map(() => ({ cost, speed: to / 4 }));
    const cells = { columns: CELLS, rows: CELLS, findBoundary: false };
    // Its demand is that of each of two areas.
    return (
      stabilityMapInput.safeParse({
        firms,
        demandIntercept: intercept,
        demandSlope: 2 * slope,
        map: { x, y },
        ...cells,
      }).data ?? null
    );
  }, [intercept, slope, cost, to]);
  const fates = useStudy('stability-map', input).latest?.result.fates;
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const context =
      canvas.current && Object.assign(canvas.current, { width: CELLS, height: CELLS }).getContext('2d');
    if (!context || !input) return;
    context.globalAlpha = 0.55;
    fates?.forEach((fate, cell) => {
      context.fillStyle = resolveColour(palette, fateColour(fate));
      context.fillRect(cell % CELLS, CELLS - 1 - Math.floor(cell / CELLS), 1, 1);
    });
  }, [fates, palette, input]);
  return <Raster area={area} covers={{ x: [0, to], y: [0, to] }} ref={canvas} />;
}

interface Player {
  name: string;
  speed: number;
  margin: number;
  rivals: number;
}

type PlacedName = { name: string; left: number; right: number; y: number };

/** Each in the first free corner of its dot. One with no room is left to the table. */
function placedNames(
  players: Player[],
  { area, x, y }: { area: PlotArea; x: number[]; y: number[] },
  fontSize: number,
): PlacedName[] {
  const dots = x.map((_, at) => ({
    name: '',
    left: area.x(x[at]) - 4,
    right: area.x(x[at]) + 4,
    y: area.y(y[at]) + 0.35 * fontSize,
  }));
  const placed: PlacedName[] = [];
  const isFree = ({ left, right, y: line }: PlacedName): boolean =>
    left > area.left &&
    right < area.left + area.width &&
    line > area.top + fontSize &&
    line < area.top + area.height &&
    [...dots, ...placed].every(
      (other) => other.right <= left || other.left >= right || Math.abs(other.y - line) >= fontSize,
    );
  players.forEach(({ name }, at) => {
    const width = textWidth(name, fontSize);
    const corners = [-0.7, 0.8].flatMap((down) =>
      [dots[at].right, dots[at].left - width].map((left) => ({
        name,
        left,
        right: left + width,
        y: dots[at].y + down * fontSize,
      })),
    );
    placed.push(...corners.filter(isFree).slice(0, 1));
  });
  return placed;
}

function Players({ area, players }: { area: PlotArea; players: Player[] }): ReactElement {
  const { palette, fontSize } = useLook();
  const [least, most] = area.xDomain;
  const inside = (speed: number): number => Math.min(most, Math.max(least, speed));
  const points = {
    area,
    x: players.map(({ speed }) => inside(speed)),
    y: players.map(({ rivals }) => inside(rivals)),
  };
  const isFew = players.length <= MOST_NAMED;
  return (
    <>
      <Trace
        area={area}
        x={players.flatMap(({ speed, margin }) => [inside(speed - margin), inside(speed + margin), null])}
        y={points.y.flatMap((y) => [y, y, null])}
        colour="ink"
        weight={0.7}
        opacity={isFew ? 1 : 0.3}
      />
      <Dots {...points} colour="surface" radius={isFew ? 5.5 : 3.5} />
      <Dots {...points} colour="ink" radius={isFew ? 4 : 2.5} />
      {isFew &&
        placedNames(players, points, fontSize).map(({ name, left, y }, at) => (
          <text key={at} x={left} y={y} fontSize={fontSize} fill={palette.ink}>
            {name}
          </text>
        ))}
    </>
  );
}

interface Props {
  view: TeacherView;
  setup: CournotSetup;
  debrief: CournotDebrief;
  caption: string;
}

/** Each player at their own speed and their rivals' mean. A rival with no fitted speed counts as standing still. */
export function SpeedsFigure({ view, setup, debrief, caption }: Props): ReactElement {
  const speedsIn = new Map(debrief.groups.map(({ market, speeds }) => [market, speeds]));
  const players = view.seats.flatMap((seat) => {
    const speeds = speedsIn.get(seat.market) ?? [];
    const own = speeds[seat.firm];
    const rivals = mean(speeds.toSpliced(seat.firm, 1), (fit) => fit?.speed ?? 0) ?? 0;
    return own ? { ...own, rivals, name: holderName(seat) } : [];
  });
  const unit = unitSpeed(setup);
  const domain = [LOWEST * unit, HIGHEST * unit] as const;
  const edge = range(41).map((step) => (step / 40) * unit);
  const isDuopoly = setup.groupSize === 2;
  const fates = FATE_KEY.filter(({ colour }) => isDuopoly && colour !== 7);
  const legend: LegendItem[] = [
    {
      label: t('Player, with 95% interval'),
      colour: 'ink',
      mark: 'line-dots',
    },
    { label: t('Nash is stable inside'), colour: 'accent', dash: '6 3' },
    ...fates.map(({ label, colour }) => ({ label, colour, mark: 'box' as const })),
  ];
  return (
    <PlotFigure
      title={t('The class on the stability map')}
      height="main"
      {...{ caption, legend }}
      x={{ label: t('A player’s adjustment speed'), domain }}
      y={{ label: isDuopoly ? t('Their rival’s speed') : t('Their rivals’ mean speed'), domain }}
      table={() => debriefTables(view)[0]}
      raster={(area) => isDuopoly && <Fates {...{ area, setup }} />}
    >
      {(area) => (
        <>
          <Trace
            area={area}
            x={[0, ...edge, 0]}
            y={[0, ...edge.map((speed) => rivalsLimit(setup, speed)), 0]}
            colour="accent"
            dash="6 3"
          />
          <Players {...{ area, players }} />
        </>
      )}
    </PlotFigure>
  );
}
