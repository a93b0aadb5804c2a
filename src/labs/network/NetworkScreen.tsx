import { useMemo, type ReactElement } from 'react';
import type { Network } from '../../engine/grid/network';
import { formatNumber } from '../../formats/numbers';
import { Equations } from '../../ui/layout/Equations';
import { LabLayout } from '../../ui/layout/LabLayout';
import { Stats } from '../../ui/layout/Stats';
import type { BranchStyle, GridPart } from '../shared/network/content';
import { NetworkFigure } from '../shared/network/NetworkFigure';
import { StudyVerdict } from '../shared/StudyVerdict';
import { ViewTabs } from '../shared/ViewTabs';
import { LoadSlider } from './Controls';
import { clickDiagram, useDiagramEditing, useSelected } from './editing/editor';
import { LIST_OF } from './editing/edits';
import { FindBus } from './editing/FindBus';
import { GridTables } from './editing/GridTables';
import { Inspector } from './editing/Inspector';
import { Toolbar } from './editing/Toolbar';
import { creditOf, FileWarnings, GridFold, SystemSelect } from './GridSource';
import './network.css';
import { store, type NetworkState } from './store';
import { useElectrical } from './use-electrical';
import type { Showing } from './views/showing';
import { useDispatchView } from './views/use-dispatch-view';
import { usePowerFlowView } from './views/use-power-flow-view';
import { useSensitivityView } from './views/use-sensitivity-view';

const VIEWS: { value: NetworkState['view']; label: string }[] = [
  { value: 'prices', label: 'Prices' },
  { value: 'auction', label: 'Auction' },
  { value: 'power-flow', label: 'Power flow' },
  { value: 'sensitivities', label: 'Sensitivities' },
];

function withShifterBadges({ branches }: Network, styles: Showing['diagram']['branchStyles']): BranchStyle[] {
  return branches.map(({ shiftDeg }, at) => ({
    ...styles?.[at],
    badge: shiftDeg === 0 ? undefined : `φ ${formatNumber(shiftDeg, 1)}°`,
  }));
}

/** The selected part's row of the results table. */
function PartResults({ columns, part }: Pick<Showing, 'columns'> & { part: GridPart }): ReactElement | null {
  const stats = (columns[LIST_OF[part.kind]] ?? []).flatMap(({ label, unit, decimals, value }) => {
    const amount = value(null, part.index);
    return typeof amount === 'number' ? [{ label, unit, value: formatNumber(amount, decimals) }] : [];
  });
  return stats.length > 0 ? <Stats stats={stats} /> : null;
}

export function NetworkScreen(): ReactElement {
  const state = store.use();
  const { network, view, loadScale, warnings } = state;
  const selected = useSelected(network);
  const editing = useDiagramEditing();
  const solving = { ...state, network: useElectrical(network) };
  const dispatch = useDispatchView(solving, selected);
  const powerFlow = usePowerFlowView(solving);
  const sensitivities = useSensitivityView(solving);
  const showing = { prices: dispatch, auction: dispatch, 'power-flow': powerFlow, sensitivities }[view];
  const { diagram, columns } = showing;
  const branchStyles = useMemo(
    () => withShifterBadges(solving.network, diagram.branchStyles),
    [solving.network, diagram.branchStyles],
  );
  const credit = creditOf(network);

  return (
    <LabLayout
      tabs={
        <div className="network-bar">
          <ViewTabs store={store} views={VIEWS} />
          <FindBus />
        </div>
      }
      verdict={
        <StudyVerdict run={showing.run} tone={showing.tone}>
          {showing.verdict}
        </StudyVerdict>
      }
      controls={
        <>
          <LoadSlider />
          {showing.controls}
          <SystemSelect name={network.name} />
        </>
      }
      beside={
        <>
          {selected && (
            <Inspector network={network} part={selected}>
              {showing.about?.(selected) ?? <PartResults columns={columns} part={selected} />}
            </Inspector>
          )}
          <FileWarnings warnings={warnings} />
          {showing.beside}
        </>
      }
      more={<GridFold network={network} />}
      details={
        <>
          {showing.details}
          <GridTables network={network} selected={selected} results={columns} />
          <Equations equations={showing.equations} />
        </>
      }
    >
      {showing.picture ?? (
        <NetworkFigure
          title={showing.title}
          caption={credit ? `${showing.caption} Source: ${credit}` : showing.caption}
          height="main"
          actions={<Toolbar />}
          {...diagram}
          {...{ network, loadScale, branchStyles, selected, editing }}
          onSelect={clickDiagram}
        />
      )}
    </LabLayout>
  );
}
