import { memo, type ReactElement } from 'react';
import { SweepSliders } from '../controls/ParameterSlider';
import { DiagramFigure } from '../diagram/DiagramFigure';
import { LiveFigures } from '../figures/PhasePortrait';
import { store } from '../store';
import type { ChaosView } from '../view';

/** Memoised, so that moving the cursor leaves the diagram alone. */
const Diagram = memo(function Diagram(): ReactElement {
  const sweep = store.use((state) => state.sweep);
  const zooms = store.use((state) => state.zooms);
  return <DiagramFigure sweep={sweep} zooms={zooms} />;
});

function Controls(): ReactElement {
  const { parameter, from, to } = store.use((state) => state.sweep);
  const zoomed = store.use((state) => state.zooms.at(-1)?.x);
  return <SweepSliders path={parameter} range={zoomed ?? [from, to]} />;
}

export const diagramView: ChaosView = { Main: () => <Diagram />, Controls, Beside: LiveFigures };
