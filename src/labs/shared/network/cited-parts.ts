import { use, useMemo } from 'react';
import type { Network } from '../../../engine/grid/network';
import { citationsIn } from '../../../text/citations';
import type { GridPart } from './content';
import { SentenceAbove } from './sentence-above';

/** What a sentence names of this network. One of several circuits stands for them all. */
export function citedParts({ buses, branches, links = [] }: Network, sentence: string): GridPart[] {
  const cited = citationsIn(sentence);
  const parts = [
    ...cited.buses.map((id): GridPart => ({ kind: 'bus', index: buses.findIndex((bus) => bus.id === id) })),
    ...cited.lines.map(([one, other]): GridPart => {
      const joins = ({ from, to }: { from: number; to: number }): boolean =>
        (from === one && to === other) || (from === other && to === one);
      const index = branches.findIndex(joins);
      return index >= 0 ? { kind: 'branch', index } : { kind: 'link', index: links.findIndex(joins) };
    }),
  ];
  return parts.filter(
    ({ kind, index }, at) =>
      index >= 0 && parts.findIndex((one) => one.kind === kind && one.index === index) === at,
  );
}

/** Keeps its identity while a drag changes only the sentence's amounts. */
export function useCitedParts(network: Network): GridPart[] {
  const sentence = use(SentenceAbove);
  const parts = useMemo(() => JSON.stringify(citedParts(network, sentence)), [network, sentence]);
  return useMemo(() => JSON.parse(parts), [parts]);
}
