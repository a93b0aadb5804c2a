import { badInput } from '../../failure';
import type { Converter, Network } from '../network';

/** A dispatch to solve a power flow at. Voltages, if given, replace the set points. */
interface OperatingPoint {
  generatorMw: number[];
  demandMw: number[];
  linkMw?: number[];
  voltagePu: (number | null)[] | null;
}

export function scheduledAt(network: Network, point: OperatingPoint | null): Network {
  if (!point) return network;
  const { generatorMw, demandMw, voltagePu } = point;
  if (generatorMw.length !== network.generators.length || demandMw.length !== network.demands.length)
    throw badInput({ code: 'operating-point-misfit' });
  const voltageAt = new Map(network.buses.map(({ id }, at) => [id, voltagePu?.[at]]));
  const holding = (converter: Converter, bus: number): Converter => ({
    ...converter,
    voltagePu: voltageAt.get(bus) ?? converter.voltagePu,
  });
  return {
    ...network,
    buses: network.buses.map((bus) => ({ ...bus, voltagePu: voltageAt.get(bus.id) ?? bus.voltagePu })),
    generators: network.generators.map((unit, at) => ({
      ...unit,
      scheduledMw: generatorMw[at],
      voltagePu: voltageAt.get(unit.bus) ?? unit.voltagePu,
    })),
    demands: network.demands.map((demand, at) => ({
      ...demand,
      scheduledMw: demandMw[at],
      scheduledMvar: undefined,
    })),
    links: network.links?.map((link, at) => ({
      ...link,
      scheduledMw: point.linkMw?.[at] ?? link.scheduledMw,
      fromConverter: holding(link.fromConverter, link.from),
      toConverter: holding(link.toConverter, link.to),
    })),
  };
}
