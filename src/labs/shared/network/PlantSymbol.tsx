import { range } from 'd3-array';
import type { ReactElement } from 'react';
import { useLook } from '../../../ui/theme/look';
import type { Point } from './content';
import type { PlantMark } from './scene';
import { arrowPath, rounded, xy } from './SceneMarks';
import { stepFrom } from './viewport';

type SymbolProps = Pick<
  PlantMark,
  'x' | 'y' | 'shape' | 'technology' | 'angle' | 'radius' | 'used' | 'inService'
>;

function spokes(at: Point, count: number, from: number, to: number): string {
  return range(count)
    .map((spoke) => (2 * Math.PI * spoke) / count - Math.PI / 2)
    .map((angle) => `M${xy(stepFrom(at, angle, from))}L${xy(stepFrom(at, angle, to))}`)
    .join('');
}

/** Three blades, a sun, or the wave of any other generator. */
function emblemPath({ technology, radius, x, y }: SymbolProps): string {
  const reach = 0.48 * radius;
  if (technology === 'wind') return spokes({ x, y }, 3, 0, 1.1 * reach);
  if (technology !== 'solar')
    return `M${xy({ x: x - reach, y })}q${reach / 2} ${-reach} ${reach} 0t${reach} 0`;
  const disc = 0.35 * reach;
  const half = (across: number): string => `a${disc} ${disc} 0 1 1 ${across} 0`;
  return `M${xy({ x: x - disc, y })}${half(2 * disc)}${half(-2 * disc)}${spokes({ x, y }, 8, 0.8 * reach, 1.1 * reach)}`;
}

function GeneratorSymbol(props: SymbolProps): ReactElement {
  const { palette } = useLook();
  const { x, y, radius, used, inService, technology } = props;
  const colour = !inService ? palette.muted : technology ? palette.supply[technology] : palette.good;
  const ring = 0.87 * radius;
  const sweep = 2 * Math.PI * Math.min(used, 0.999);
  const [start, end] = [0, sweep].map((turn) => xy(stepFrom({ x, y }, turn - Math.PI / 2, ring)));
  return (
    <g fill="none" stroke={colour} strokeWidth={0.27 * radius}>
      <circle
        cx={x}
        cy={y}
        r={ring}
        fill={palette.surface}
        strokeOpacity={inService ? 0.3 : 0.6}
        strokeDasharray={inService ? undefined : '2 2'}
      />
      {inService && used > 1e-4 && <path d={`M${start}A${ring} ${ring} 0 ${used > 0.5 ? 1 : 0} 1 ${end}`} />}
      <path d={emblemPath(props)} strokeWidth={Math.max(1, 0.13 * radius)} strokeLinecap="round" />
    </g>
  );
}

function BatterySymbol({ x, y, radius, used, inService }: SymbolProps): ReactElement {
  const { palette } = useLook();
  const colour = inService ? palette.supply.battery : palette.muted;
  const body = { x: x - 0.1 * radius, y, width: 1.7 * radius, height: 1.1 * radius };
  const inside = rounded(body, 0.2 * radius, -0.16 * radius);
  const cap = { x: x + 0.88 * radius, y, width: 0.24 * radius, height: 0.45 * radius };
  return (
    <g fill={colour}>
      <rect
        {...rounded(body, 0.2 * radius)}
        fill={palette.surface}
        stroke={colour}
        strokeWidth={Math.max(1, 0.13 * radius)}
        strokeDasharray={inService ? undefined : '2 2'}
      />
      <rect {...rounded(cap, 0.05 * radius)} />
      <rect {...inside} fillOpacity={0.2} />
      <rect {...inside} width={used * inside.width} />
    </g>
  );
}

/** A generator is a ring that fills as it runs; a load is an arrowhead, hollow where it responds to price. */
export function PlantSymbol(props: SymbolProps): ReactElement {
  const { palette } = useLook();
  const { x, y, shape, angle, radius, inService } = props;
  if (shape === 'generator') return <GeneratorSymbol {...props} />;
  if (shape === 'storage') return <BatterySymbol {...props} />;
  return (
    <path
      d={arrowPath({ x, y }, angle, 0.9 * radius, 0.69)}
      fill={shape === 'load' && inService ? palette.ink : palette.surface}
      stroke={palette.ink}
      strokeWidth={1.5}
      strokeLinejoin="round"
      strokeDasharray={inService ? undefined : '2 2'}
    />
  );
}

export function PlantShape({ plant }: { plant: PlantMark }): ReactElement {
  const { palette } = useLook();
  const stub = `M${xy(plant.bus)}L${xy(plant)}`;
  return (
    <>
      <path d={stub} stroke={palette.muted} strokeWidth={Math.max(1.25, plant.radius / 8)} />
      <PlantSymbol {...plant} />
    </>
  );
}
