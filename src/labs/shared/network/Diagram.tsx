import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import { gridName } from '../../../text/grid-name';
import { t } from '../../../text/t';
import type { Size } from '../../../ui/figure/size';
import { useLook } from '../../../ui/theme/look';
import { aimCamera, buildScene, fitBuses, type Camera } from './build-scene';
import { Callouts } from './Callouts';
import { useCitedParts } from './cited-parts';
import { partKey, type DiagramActions, type DiagramContent, type GridPart, type Point } from './content';
import { DiagramKey, KEY_HEIGHT } from './DiagramKey';
import { markWithKey } from './find-part';
import type { Scene } from './scene';
import { SceneCanvas } from './SceneCanvas';
import { SceneParts } from './SceneParts';
import { useGestures } from './use-gestures';
import { useHeatScale } from './use-heat-scale';
import { useZoom, zoomedBy } from './use-zoom';
import { contains, type DiagramZoom } from './viewport';

/** With more buses in view than this, lines and buses are painted on a canvas. An export keeps vectors for longer. */
const MOST_SVG_BUSES = { screen: 320, export: 2500 };
/** A selection is zoomed to until neighbouring buses are this many ems apart. */
const READABLE_SPACING = 6;

interface View {
  positions: readonly Point[];
  /** The places that fill the picture before any zoom. */
  fittedTo: readonly Point[];
  zoom: DiagramZoom;
  onZoom(zoom: DiagramZoom): void;
  onHoldView(): void;
}

type Props = Size & View & DiagramActions & { content: DiagramContent };

function busesOf({ network }: DiagramContent, { kind, index }: GridPart): number[] {
  if (kind === 'bus' || kind === 'load') return [index];
  const branch = (kind === 'link' ? network.links : network.branches)?.[index];
  const unit = (
    kind === 'storage' ? network.storage : kind === 'generator' ? network.generators : network.demands
  )?.[index];
  const ids = kind === 'branch' || kind === 'link' ? [branch?.from, branch?.to] : [unit?.bus];
  return ids.map((id) => network.buses.findIndex((bus) => bus.id === id));
}

/** The zoom that shows a part, or null if it is plain to see already. */
function zoomToShow(props: Props, part: GridPart, camera: Camera, fontSize: number): DiagramZoom | null {
  const ends = busesOf(props.content, part)
    .flatMap((bus) => props.positions[bus] ?? [])
    .map(camera.toPixels);
  if (ends.length === 0) return null;
  const [first, last] = [ends[0], ends[ends.length - 1]];
  const middle = { x: (first.x + last.x) / 2, y: (first.y + last.y) / 2 };
  const { bounds, detail, spacing } = camera;
  if (detail !== 'dot' && [middle, ...ends].some((pixel) => contains(bounds, pixel))) return null;
  const { scale, x, y } = props.zoom;
  const centred = { scale, x: x + 0.5 - middle.x / bounds.width, y: y + 0.5 - middle.y / bounds.height };
  return zoomedBy(centred, Math.max(1, (READABLE_SPACING * fontSize) / spacing));
}

/** What stays in SVG over a canvas: the labels, and the parts that are selected or pointed at. */
function overCanvas(scene: Scene, keys: (string | null)[]): Scene {
  const staysInSvg = ({ part }: { part: GridPart }): boolean => keys.includes(partKey(part));
  return {
    ...scene,
    plant: [],
    buses: scene.buses.filter(staysInSvg),
    lines: scene.lines.filter(staysInSvg),
  };
}

export function Diagram(props: Props): ReactElement {
  const { content, positions, fittedTo, zoom, onZoom, width, selected = null, editing, onSelect } = props;
  const look = useLook();
  const { fontSize, palette, exporting } = look;
  const height = Math.max(1, props.height - KEY_HEIGHT * fontSize);
  const svg = useRef<SVGSVGElement>(null);

  const fit = useMemo(
    () => fitBuses(fittedTo, { width, height }, fontSize),
    [fittedTo, width, height, fontSize],
  );
  const camera = useMemo(() => aimCamera(fit, zoom, fontSize), [fit, zoom, fontSize]);
  const { drag, pointedAt, pointer, handlers, isDragging } = useGestures({
    ...props,
    camera,
    scene: () => scene,
    onZoomBy: (factor) => onZoom(zoomedBy(zoom, factor)),
    onPanBy: ({ x, y }) => onZoom({ ...zoom, x: zoom.x + x / width, y: zoom.y + y / height }),
  });
  useZoom(svg, { zoom, onZoom, width, height, isDragging });

  const moved = editing?.connecting ? null : drag;
  const scale = useHeatScale(content.busValues);
  const cited = useCitedParts(content.network);
  const scene: Scene = useMemo(() => {
    const pixels = positions.map((place, bus) => (bus === moved?.bus ? moved.pixel : camera.toPixels(place)));
    return buildScene(content, pixels, camera, look, scale, cited);
  }, [content, positions, moved, camera, look, scale, cited]);

  const selectedKey = selected && partKey(selected);
  const shownKey = useRef(selectedKey);
  useEffect(() => {
    if (shownKey.current === selectedKey) return;
    shownKey.current = selectedKey;
    const next = selected && !exporting && zoomToShow(props, selected, camera, fontSize);
    if (next) onZoom(next);
  });

  const onCanvas = scene.buses.length > MOST_SVG_BUSES[exporting ? 'export' : 'screen'];
  const canvasPointedAt = onCanvas ? pointedAt : null;
  const inSvg = useMemo(
    () => (onCanvas ? overCanvas(scene, [selectedKey, canvasPointedAt]) : scene),
    [onCanvas, scene, selectedKey, canvasPointedAt],
  );
  const pointed = drag ? undefined : markWithKey(scene, pointedAt);
  const tabStop = markWithKey(inSvg, selectedKey) ?? inSvg.buses[0];
  const looseFrom = editing?.connecting && positions[drag?.bus ?? editing.connectingFrom ?? -1];
  const looseEnds = looseFrom && [camera.toPixels(looseFrom), drag?.pixel ?? pointer ?? pointed];

  return (
    <div className="diagram" data-control="diagram" data-detail={camera.detail}>
      {onCanvas && <SceneCanvas scene={scene} width={width} height={height} />}
      <svg
        ref={svg}
        className={editing?.connecting ? 'diagram-parts connecting' : 'diagram-parts'}
        width={width}
        height={height}
        role="group"
        aria-label={
          content.network.name
            ? t('One-line diagram of {name}', { name: gridName(content.network) })
            : t('One-line diagram of the network')
        }
        tabIndex={onCanvas || !tabStop ? 0 : -1}
        {...handlers}
      >
        {looseEnds && looseEnds[1] && (
          <line
            data-screen-only
            x1={looseEnds[0]?.x}
            y1={looseEnds[0]?.y}
            x2={looseEnds[1].x}
            y2={looseEnds[1].y}
            stroke={palette.accent}
            strokeWidth={3}
            strokeDasharray="6 4"
            pointerEvents="none"
          />
        )}
        <SceneParts
          scene={inSvg}
          interactive={!!onSelect}
          selected={selected}
          tabStop={tabStop ? partKey(tabStop.part) : ''}
        />
        <Callouts
          callouts={scene.callouts}
          onShow={({ x, y }) =>
            onZoom({ ...zoom, x: zoom.x + 0.5 - x / width, y: zoom.y + 0.5 - y / height })
          }
        />
      </svg>
      <DiagramKey {...{ content, scene, scale, width }} />
      {editing?.hint && (
        <p
          className={positions.length > 0 ? 'diagram-tip diagram-hint' : 'diagram-invitation'}
          data-screen-only
        >
          {editing.hint}
        </p>
      )}
      {pointed && (
        <p className="diagram-tip" data-screen-only aria-hidden>
          {pointed.describe()}
        </p>
      )}
    </div>
  );
}
