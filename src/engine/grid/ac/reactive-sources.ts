import type { Converter, Generator, Network } from '../network';
import type { AcState } from './ac-state';
import type { AcGrid } from './admittance';

/** The generators and converters at one bus, and the reactive power that they can give together. */
export interface ReactiveSource {
  bus: number;
  /** Positions in the network's lists. End 0 of a link is at its `from` bus. */
  generators: number[];
  converters: { link: number; end: number }[];
  minMvar: number;
  maxMvar: number;
}

/** One for each bus that has any, and one for each generator that stands apart. */
export function reactiveSources(
  { network, island, links, busOf }: AcGrid,
  standsApart: (unit: Generator) => boolean = () => false,
): ReactiveSource[] {
  const sources: ReactiveSource[] = [];
  const shared = new Map<number, ReactiveSource>();
  const sourceFor = (id: number, { minMvar, maxMvar }: Converter, isApart: boolean): ReactiveSource => {
    let source = isApart ? undefined : shared.get(id);
    if (!source)
      sources.push((source = { bus: busOf(id), generators: [], converters: [], minMvar: 0, maxMvar: 0 }));
    if (!isApart) shared.set(id, source);
    source.minMvar += minMvar ?? -Infinity;
    source.maxMvar += maxMvar ?? Infinity;
    return source;
  };
  for (const position of island.generators) {
    const unit = network.generators[position];
    sourceFor(unit.bus, unit, standsApart(unit)).generators.push(position);
  }
  links.forEach(({ from, to, fromConverter, toConverter }, at) => {
    sourceFor(from, fromConverter, false).converters.push({ link: island.links[at], end: 0 });
    sourceFor(to, toConverter, false).converters.push({ link: island.links[at], end: 1 });
  });
  return sources;
}

/** Puts every generator and converter of a source at the same fraction of its range. */
export function shareReactive(
  state: AcState,
  { generators: all, links = [] }: Network,
  { generators, converters }: ReactiveSource,
  mvar: number,
): void {
  const units: Converter[] = [
    ...generators.map((position) => all[position]),
    ...converters.map(({ link, end }) => (end === 0 ? links[link].fromConverter : links[link].toConverter)),
  ];
  // A missing limit stands in as one that is too wide to bind.
  const wide = units.reduce(
    (sum, unit) => sum + Math.abs(unit.minMvar ?? 0) + Math.abs(unit.maxMvar ?? 0),
    Math.abs(mvar),
  );
  const lows = units.map((unit) => unit.minMvar ?? -wide);
  const ranges = units.map((unit, at) => (unit.maxMvar ?? wide) - lows[at]);
  const spare = lows.reduce((left, low) => left - low, mvar);
  const range = ranges.reduce((sum, one) => sum + one, 0);
  const shares = lows.map((low, at) => low + spare * (range > 0 ? ranges[at] / range : 1 / units.length));
  generators.forEach((position, at) => (state.generatorMvar[position] = shares[at]));
  converters.forEach(({ link, end }, at) => {
    if (state.linkMvar) state.linkMvar[link][end] = shares[generators.length + at];
  });
}
