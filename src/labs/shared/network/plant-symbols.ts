import { sum } from 'd3-array';
import type { Curve, Demand, Generator, Technology } from '../../../engine/grid/network';
import { formatNumber } from '../../../formats/numbers';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { TECHNOLOGY_NAMES } from '../../../text/technologies';
import { shortened } from '../../../ui/figure/text-width';
import { shownLoadMw, type DiagramContent } from './content';
import { formatMw, LEAST_FLOW_MW } from './place-lines';
import type { PlantMark } from './scene';

/** A plant mark with its possible labels, fullest first. */
export type LabelledPlant = PlantMark & { wordings: string[][] };
export type Unplaced = Omit<LabelledPlant, 'x' | 'y' | 'bus' | 'angle' | 'radius'>;

function priceText(curve: Curve | null): string {
  if (curve === null) return '';
  if (curve.kind === 'polynomial') {
    const price = formatNumber(curve.linear, 1);
    return curve.quadratic > 0 || curve.higher
      ? t('from {price} $/MWh', { price })
      : `${price} ${inCurrency('$/MWh')}`;
  }
  const [first, ...rest] = curve.blocks.map(({ price }) => formatNumber(price, 1));
  return rest.length > 0
    ? t('{first} to {last} $/MWh', { first, last: rest[rest.length - 1] })
    : `${first} ${inCurrency('$/MWh')}`;
}

const shareOf = (part: number, whole: number): number =>
  whole > 0 ? Math.min(1, Math.max(0, part / whole)) : 0;

function wordingsOf(name: string, amount: string, detail: string): string[][] {
  const named = name ? `${name}: ${amount}` : amount;
  return [detail ? [named, detail] : [named], name ? [name, amount] : [amount], [amount]];
}

function sharedTechnology(units: (Generator | Demand)[]): Technology | undefined {
  const [first, ...rest] = units.map((unit) => ('offer' in unit ? unit.plant?.technology : undefined));
  return rest.every((other) => other === first) ? first : undefined;
}

export function unitSymbol(
  content: DiagramContent,
  shape: 'generator' | 'demand',
  members: number[],
): Unplaced {
  const { generators, demands } = content.network;
  const units = members.map((index) => (shape === 'generator' ? generators : demands)[index]);
  const outputs = shape === 'generator' ? content.generatorMw : content.demandMw;
  const mw = sum(members, (index) => outputs?.[index]);
  const capacity = sum(units, (unit) => (unit.inService ? (unit.maxMw ?? Infinity) : 0));
  const inService = units.some((unit) => unit.inService);
  const [first] = units;
  const technology = sharedTechnology(units);
  const fuel = technology ? TECHNOLOGY_NAMES[technology] : '';
  const name =
    units.length > 1 ? t('{count, number} units', { count: units.length }) : shortened(first.name || fuel);
  const price = units.length > 1 ? '' : priceText('offer' in first ? first.offer : first.bid);
  // Colour is never the only cue.
  const detail = [name.includes(fuel) ? '' : fuel, price].filter(Boolean).join(', ');
  const rating = (): string =>
    Number.isFinite(capacity) ? t('up to {mw} MW', { mw: formatMw(capacity) }) : t('unlimited');
  const amount = !inService ? t('off') : outputs ? `${formatMw(mw)} MW` : rating();
  const title = (): string =>
    (shape === 'generator'
      ? t('Generator {name} at bus {bus}', { name, bus: first.bus })
      : t('Flexible load {name} at bus {bus}', { name, bus: first.bus })
    ).replace('  ', ' ');
  return {
    part: { kind: shape, index: members[0] },
    ...{ shape, technology, members, inService },
    used: shareOf(mw, capacity),
    wordings: wordingsOf(name, amount, detail),
    describe: () => [title(), amount, detail].filter(Boolean).join(', '),
  };
}

function storageActivity(mw: number): string {
  if (Math.abs(mw) < LEAST_FLOW_MW) return t('idle');
  return mw > 0 ? t('gives {mw} MW', { mw: formatMw(mw) }) : t('takes {mw} MW', { mw: formatMw(-mw) });
}

export function storageSymbol(content: DiagramContent, members: number[]): Unplaced {
  const { network, storageMw, storageMwh, generatorMw } = content;
  const batteries = members.flatMap((index) => network.storage?.[index] ?? []);
  const working = batteries.filter(({ inService }) => inService);
  const inService = working.length > 0;
  const counted = inService ? working : batteries;
  const sizeMwh = sum(counted, ({ energyMwh }) => energyMwh);
  const levelMwh = sum(members, (index) => storageMwh?.[index]);
  const power = formatMw(sum(counted, ({ powerMw }) => powerMw));
  const [first] = batteries;
  const name =
    members.length > 1 ? t('{count, number} batteries', { count: members.length }) : shortened(first.name);
  const activity =
    storageMw || generatorMw ? storageActivity(sum(members, (index) => storageMw?.[index])) : '';
  const amount = inService ? activity || t('up to {mw} MW', { mw: power }) : t('off');
  const sizes = { power, level: formatMw(levelMwh), size: formatMw(sizeMwh) };
  const detail = storageMwh ? t('{level} of {size} MWh', sizes) : t('{power} MW, {size} MWh', sizes);
  const title = (): string => t('Battery {name} at bus {bus}', { name, bus: first.bus }).replace('  ', ' ');
  return {
    part: { kind: 'storage', index: members[0] },
    shape: 'storage',
    ...{ members, inService },
    used: shareOf(levelMwh, sizeMwh),
    wordings: wordingsOf(name || t('Battery'), amount, detail),
    describe: () => [title(), amount, detail].join(', '),
  };
}

export function loadSymbol(content: DiagramContent, index: number): Unplaced[] {
  const { id, loadMw, inService } = content.network.buses[index];
  if (loadMw === 0) return [];
  const wantedMw = shownLoadMw(content, index);
  const shedMw = content.shedMw?.[index] ?? 0;
  const wanted = formatMw(wantedMw);
  const amount =
    shedMw >= LEAST_FLOW_MW
      ? t('{served} of {wanted} MW', { served: formatMw(Math.max(0, wantedMw - shedMw)), wanted })
      : `${wanted} MW`;
  return [
    {
      part: { kind: 'load', index },
      shape: 'load',
      members: [index],
      inService,
      used: 1,
      wordings: [[amount]],
      describe: () => t('Load at bus {bus}, {amount}', { bus: id, amount }),
    },
  ];
}
