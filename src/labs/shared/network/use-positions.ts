import { useMemo } from 'react';
import type { Network } from '../../../engine/grid/network';
import { layoutInput } from '../../../studies/layout/inputs';
import { explain } from '../../../text/explain';
import { useStudy } from '../use-study';
import type { Point } from './content';

/** Where each bus is drawn. Those without a position are laid out in a worker, and until then there is no answer. */
export function usePositions(network: Network): { positions: Point[] | null; problem?: string } {
  const { buses, branches, links } = network;
  const given = useMemo(() => buses.flatMap(({ position }) => position ?? []), [buses]);
  // As text, the request stays the same through edits that change neither the connections nor the positions.
  const request = useMemo(
    () => (given.length === buses.length ? null : JSON.stringify(layoutInput({ buses, branches, links }))),
    [given, buses, branches, links],
  );
  const input = useMemo(() => (request === null ? null : JSON.parse(request)), [request]);
  const { latest, failure } = useStudy('layout', input);
  if (request === null) return { positions: given };
  const positions = latest?.result.positions;
  return {
    positions: positions?.length === buses.length ? positions : null,
    problem: failure ? explain(failure.reason) : undefined,
  };
}
