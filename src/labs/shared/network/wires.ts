import { t } from '../../../text/t';
import type { BranchStyle, DiagramContent, GridPart } from './content';

/** A branch or a DC link, as it is drawn. */
export interface Wire {
  part: GridPart;
  from: number;
  to: number;
  inService: boolean;
  flowMw: number | null;
  limitMw: number | null;
  limitUnit: string;
  /** The share of its limit that it carries, or null where it has no limit or no flow is known. */
  loading: number | null;
  style: BranchStyle | null | undefined;
}

function branchWire(content: DiagramContent, part: GridPart): Wire {
  const { from, to, inService, limitMw } = content.network.branches[part.index];
  const flowMw = content.flowMw?.[part.index] ?? null;
  const carried = content.loadedMw?.[part.index] ?? flowMw;
  const loading = carried === null || !limitMw ? null : Math.abs(carried) / limitMw;
  const [limitUnit, style] = [content.limitUnit ?? 'MW', content.branchStyles?.[part.index]];
  return { part, from, to, inService, flowMw, limitMw, limitUnit, loading, style };
}

/** Its limit is the one in the direction in which it runs. */
function linkWire({ network: { links = [] }, linkMw }: DiagramContent, part: GridPart): Wire {
  const { from, to, inService, minMw, maxMw } = links[part.index];
  const flowMw = linkMw?.[part.index] ?? null;
  const limitMw = Math.max(0, (flowMw ?? 0) < -1e-6 || maxMw <= 0 ? -minMw : maxMw);
  const loading = flowMw === null || !limitMw ? null : Math.abs(flowMw) / limitMw;
  return { part, from, to, inService, flowMw, limitMw, limitUnit: 'MW', loading, style: { badge: t('DC') } };
}

export function wireOf(content: DiagramContent, part: GridPart): Wire {
  return part.kind === 'link' ? linkWire(content, part) : branchWire(content, part);
}

export function wiresOf(content: DiagramContent): Wire[] {
  const { branches, links = [] } = content.network;
  return [
    ...branches.map((_, index) => branchWire(content, { kind: 'branch', index })),
    ...links.map((_, index) => linkWire(content, { kind: 'link', index })),
  ];
}
