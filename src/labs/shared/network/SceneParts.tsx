import { memo, type ReactElement, type ReactNode } from 'react';
import { useLook } from '../../../ui/theme/look';
import { Leader } from './Callouts';
import { partKey, type GridPart } from './content';
import { PlantShape } from './PlantSymbol';
import type { Scene } from './scene';
import { busOutline, BusShape, LabelShape, LineShape, pathOf } from './SceneMarks';

interface Props {
  scene: Scene;
  /** Whether the parts are buttons. */
  interactive: boolean;
  selected: GridPart | null;
  /** The key of the one part that Tab reaches. The arrow keys go on from there. */
  tabStop: string;
}

/** Every symbol and label of a scene, in SVG. */
export const SceneParts = memo(function SceneParts({
  scene,
  interactive,
  selected,
  tabStop,
}: Props): ReactElement {
  const { palette, fontSize } = useLook();
  const selectedKey = selected && partKey(selected);
  const glow = { className: 'diagram-glow', stroke: palette.accent, fill: 'none', 'data-screen-only': true };

  function wrap(
    mark: { part: GridPart; describe(): string },
    children: ReactNode,
    chosen?: boolean,
  ): ReactElement {
    const key = partKey(mark.part);
    const pressed = chosen ?? key === selectedKey;
    const button = { role: 'button', tabIndex: key === tabStop ? 0 : -1, 'aria-pressed': pressed };
    return (
      <g key={key} data-part={key} aria-label={mark.describe()} {...(interactive ? button : { role: 'img' })}>
        {children}
      </g>
    );
  }

  return (
    <g fontSize={fontSize} textAnchor="middle">
      {scene.lines.map((line) =>
        wrap(
          line,
          <>
            <path {...glow} d={pathOf(line)} strokeWidth={Math.max(line.trackWidth, line.flowWidth) + 12} />
            <LineShape line={line} />
          </>,
        ),
      )}
      {scene.plant.map((plant) =>
        wrap(
          plant,
          <>
            <circle
              {...glow}
              cx={plant.x}
              cy={plant.y}
              r={plant.radius}
              strokeWidth={12}
              pointerEvents="all"
            />
            <PlantShape plant={plant} />
          </>,
          plant.shape === selected?.kind && plant.members.includes(selected.index),
        ),
      )}
      {scene.buses.map((bus) =>
        wrap(
          bus,
          <>
            <rect {...glow} {...busOutline(bus, 2)} strokeWidth={11} />
            <BusShape bus={bus} />
          </>,
        ),
      )}
      <g aria-hidden pointerEvents="none">
        {scene.callouts.map((callout) => (
          <Leader key={partKey(callout.part)} callout={callout} />
        ))}
      </g>
      {scene.labels.map((label, at) => (
        <g key={at} data-label-of={partKey(label.part)} aria-hidden>
          <LabelShape label={label} />
        </g>
      ))}
    </g>
  );
});
