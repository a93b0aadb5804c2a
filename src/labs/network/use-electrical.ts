import { useRef } from 'react';
import { shallow } from 'zustand/shallow';
import type { Network } from '../../engine/grid/network';

export function differOnlyInPositions(one: Network, other: Network): boolean {
  return (
    shallow({ ...one, buses: one.buses.length }, { ...other, buses: other.buses.length }) &&
    one.buses.every(
      (bus, at) =>
        bus === other.buses[at] ||
        shallow({ ...bus, position: null }, { ...other.buses[at], position: null }),
    )
  );
}

/** The network for the solvers. It keeps its identity while buses are only moved, so that nothing is solved again. */
export function useElectrical(network: Network): Network {
  const solved = useRef(network);
  if (solved.current !== network && !differOnlyInPositions(solved.current, network)) solved.current = network;
  return solved.current;
}
