import { useMemo, type ReactElement } from 'react';
import type { Network } from '../../engine/grid/network';
import { formatNumber } from '../../formats/numbers';
import { sentences } from '../../text/lists';
import type { BranchStyle } from '../shared/network/content';
import { NetworkFigure } from '../shared/network/NetworkFigure';
import { FITTED, type Viewing } from '../shared/network/viewing';
import { useIsPinned } from '../shared/screen-store';
import { useEditor } from './editing/editor';
import { FindBus } from './editing/FindBus';
import { Toolbar } from './editing/Toolbar';
import { clickDiagram, useDiagramEditing } from './editing/tools';
import { sourceOf } from './GridSource';
import type { Workbench } from './use-workbench';
import type { Showing } from './views/showing';

function withShifterBadges({ branches }: Network, styles: Showing['diagram']['branchStyles']): BranchStyle[] {
  return branches.map(({ shiftDeg }, at) => ({
    ...styles?.[at],
    badge: shiftDeg === 0 ? styles?.[at]?.badge : `φ ${formatNumber(shiftDeg, 1)}°`,
  }));
}

const change = (fields: Partial<Viewing>): void =>
  useEditor.setState(({ viewing }) => ({ viewing: { ...viewing, ...fields } }));

type Props = Pick<Showing, 'title' | 'caption' | 'diagram'> & { bench: Workbench };

/** The diagram with its tools. A pinned copy of the same grid shows the same part of it, and has no tools. */
export function GridDiagram({
  bench: { state, drawn, selected },
  title,
  caption,
  diagram,
}: Props): ReactElement {
  const pinned = useIsPinned();
  const editing = useDiagramEditing(drawn);
  const viewing = useEditor(({ viewing, subject }) => (subject?.name === drawn.name ? viewing : FITTED));
  const branchStyles = useMemo(
    () => withShifterBadges(state.network, diagram.branchStyles),
    [state.network, diagram.branchStyles],
  );
  return (
    <NetworkFigure
      title={title}
      caption={sentences(caption, sourceOf(state))}
      height="main"
      actions={
        <>
          <Toolbar />
          <FindBus />
        </>
      }
      {...diagram}
      network={drawn}
      loadScale={state.loadScale}
      branchStyles={branchStyles}
      view={{ viewing, change: pinned ? () => undefined : change }}
      {...(!pinned && { selected, editing, onSelect: clickDiagram })}
    />
  );
}
