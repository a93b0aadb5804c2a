import { range } from 'd3-array';
import { formatNumber } from '../../../formats/numbers';
import { t } from '../../../text/t';
import { shortened, textWidth } from '../../../ui/figure/text-width';
import { inkOn } from '../../../ui/theme/palette';
import type { GridPart } from './content';
import { formatMw, LEAST_FLOW_MW, pointOn } from './place-lines';
import type { LabelledPlant } from './plant-symbols';
import type { BusMark, SceneLabel, LineMark, SceneSetting } from './scene';
import { distance, reachOf, stepFrom, type Box } from './viewport';
import { wireOf } from './wires';

export const LINE_HEIGHT = 1.2;
/** Where on a line to try a label or an arrow, best first. */
const LABEL_SPOTS = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74];
const ARROW_SPOTS = [0.7, 0.63, 0.3, 0.77, 0.55, 0.45, 0.38, 0.23, 0.83];
/** In ems, on the thinnest line. */
const ARROW_SIZE = { card: 0.55, pill: 0.3, disc: 0.14, dot: 0.14 };
const TURNS = [0, 2, -2, 1, -1, 3, -3, 4].map((eighths) => (eighths * Math.PI) / 4);
/** From a bus's left these pass beneath it first, which leaves the room above to its generators. */
const FINE_TURNS = range(1, 48).map((step) => (-step * Math.PI) / 24);
/** In order. Only a label that must be shown goes past the first. */
const ATTEMPTS = [
  { turns: TURNS, overLines: false },
  { turns: FINE_TURNS, overLines: false },
  { turns: TURNS, overLines: true },
];

/** A grid this small is labelled in full wherever there is room, even if its buses are drawn small. */
const MOST_BUSES_IN_FULL = 6;

function isWordy({ detail, content }: SceneSetting): boolean {
  return detail === 'card' || content.network.buses.length <= MOST_BUSES_IN_FULL;
}

type Paint = Pick<SceneLabel, 'colour' | 'background' | 'border' | 'quiet'>;

function sizeOf(lines: string[], fontSize: number, inPill: boolean): { width: number; height: number } {
  return {
    width: Math.max(...lines.map((line) => textWidth(line, fontSize))) + (inPill ? 0.8 * fontSize : 0),
    height: (lines.length * LINE_HEIGHT + (inPill ? 0.3 : -0.1)) * fontSize,
  };
}

/** The fullest wording that fits beside `anchor`: clear of lines if it can be, or else over them if `insistent`. */
function labelBeside(
  stage: SceneSetting,
  anchor: Box & { part: GridPart; angle: number },
  wordings: string[][],
  paint: Paint,
  insistent: boolean,
): SceneLabel[] {
  const { solid, wired, fontSize } = stage;
  for (const { turns, overLines } of insistent ? ATTEMPTS : ATTEMPTS.slice(0, 1)) {
    for (const lines of wordings) {
      const size = sizeOf(lines, fontSize, !!paint.background);
      const around = { width: anchor.width + size.width + 8, height: anchor.height + size.height + 5 };
      for (const turn of turns) {
        const angle = anchor.angle + turn;
        const box = { ...stepFrom(anchor, angle, reachOf(around, angle)), ...size };
        if (!solid.fits(box) || (!overLines && !wired.isClear(box))) continue;
        // Two names side by side must not read as one word.
        solid.take(paint.background ? box : { ...box, width: box.width + 0.6 * fontSize });
        return [{ ...box, ...paint, lines, part: anchor.part }];
      }
    }
  }
  return [];
}

function headingAt(line: LineMark, along: number): number {
  const [before, after] = [pointOn(line, along - 0.01), pointOn(line, along + 0.01)];
  return Math.atan2(after.y - before.y, after.x - before.x);
}

/** The fullest wording that fits on a line, and leaves enough of the line showing. */
function labelOn(stage: SceneSetting, line: LineMark, wordings: string[], paint: Paint): SceneLabel[] {
  const heading = headingAt(line, 0.5);
  for (const text of wordings) {
    const size = sizeOf([text], stage.fontSize, true);
    if (2 * reachOf(size, heading) > 0.38 * distance(line.from, line.to)) continue;
    const box = LABEL_SPOTS.map((along) => ({ ...pointOn(line, along), ...size })).find((one) =>
      stage.solid.fits(one),
    );
    if (!box) continue;
    stage.solid.take(box);
    return [{ ...box, ...paint, lines: [text], part: line.part }];
  }
  return [];
}

function flowWordings(stage: SceneSetting, { part, state }: LineMark): string[] {
  const { limitMw, limitUnit, flowMw: flow, loading } = wireOf(stage.content, part);
  if (state === 'open') return [t('Out of service'), t('Out')];
  if (flow === null)
    return limitMw === null ? [] : [t('limit {limit} {unit}', { limit: formatMw(limitMw), unit: limitUnit })];
  const plain = `${formatMw(Math.abs(flow))} MW`;
  if (loading === null || limitMw === null) return [plain];
  const values = { flow: formatMw(loading * limitMw), limit: formatMw(limitMw), unit: limitUnit };
  const percent = `${formatNumber(100 * loading, state === 'overloaded' && loading < 1.01 ? 1 : 0)}%`;
  if (state === 'full') return [t('Full: {limit} {unit}', values), t('Full')];
  if (state === 'overloaded')
    return [t('Over: {flow} of {limit} {unit}', values), t('Over: {percent}', { percent }), percent];
  if (part.kind === 'link') return [t('{flow} of {limit} {unit}', values), plain, percent];
  return isWordy(stage) ? [t('{flow} of {limit} {unit}', values), percent] : [percent];
}

/** Labels that carry the message are moved beside their line where they do not fit on it. */
function labelLine(
  stage: SceneSetting,
  line: LineMark,
  wordings: string[],
  paint: Paint,
  vital: boolean,
): SceneLabel[] {
  const on = labelOn(stage, line, wordings, paint);
  if (on.length > 0 || !vital || stage.detail === 'dot') return on;
  const anchor = { ...line, width: 4, height: 4, angle: headingAt(line, 0.5) - Math.PI / 2 };
  return labelBeside(
    stage,
    anchor,
    wordings.slice(-1).map((text) => [text]),
    paint,
    true,
  );
}

export function isRoomy({ detail }: SceneSetting): boolean {
  return detail === 'card' || detail === 'pill';
}

export function isVital({ content }: SceneSetting, line: LineMark): boolean {
  const { style } = wireOf(content, line.part);
  return line.flagged || !!style?.label || !!style?.badge;
}

export function lineLabels(stage: SceneSetting, line: LineMark): SceneLabel[] {
  const { palette, content } = stage;
  const { style } = wireOf(content, line.part);
  const wordings = style?.label === undefined ? flowWordings(stage, line) : [style.label].filter(Boolean);
  const bare = stage.detail !== 'card' && !style?.label;
  const paint = line.flagged
    ? { colour: inkOn(palette.danger), background: palette.danger }
    : {
        colour: bare ? palette.muted : palette.ink,
        background: palette.surface,
        border: style?.colour !== undefined ? line.colour : bare ? undefined : palette.border,
        quiet: true,
      };
  const carriesMessage = line.flagged || !!style?.label;
  const badge = { colour: palette.onAccent, background: palette.accent };
  return [
    ...(style?.badge ? labelLine(stage, line, [style.badge], badge, true) : []),
    ...(carriesMessage || isRoomy(stage) ? labelLine(stage, line, wordings, paint, carriesMessage) : []),
  ];
}

/** An arrow at the first clear spot, if the line carries anything. */
export function placeArrows(stage: SceneSetting, line: LineMark): LineMark['arrows'] {
  const flow = wireOf(stage.content, line.part).flowMw ?? 0;
  if (line.state === 'open' || Math.abs(flow) < LEAST_FLOW_MW) return [];
  const size = ARROW_SIZE[stage.detail] * stage.fontSize + 0.75 * line.flowWidth;
  const side = 1.3 * size;
  const boxAt = (along: number): Box => ({ ...pointOn(line, along), width: side, height: side });
  const along = ARROW_SPOTS.map((spot) => (flow > 0 ? spot : 1 - spot)).find((one) =>
    stage.solid.fits(boxAt(one)),
  );
  if (along === undefined) return [];
  stage.solid.take(boxAt(along));
  return [{ ...pointOn(line, along), size, angle: headingAt(line, along) + (flow > 0 ? 0 : Math.PI) }];
}

export function plantLabel(stage: SceneSetting, plant: LabelledPlant): SceneLabel[] {
  const { detail, palette } = stage;
  const anchor = { ...plant, width: 2 * plant.radius, height: 2 * plant.radius };
  const wordings = isWordy(stage) ? plant.wordings : plant.wordings.slice(-1);
  return labelBeside(stage, anchor, wordings, { colour: palette.ink }, detail === 'card');
}

const above = (bus: BusMark): Box & { part: GridPart; angle: number } => ({ ...bus, angle: -Math.PI / 2 });

/** What does not fit inside a bus's own mark. */
export function busLabel(stage: SceneSetting, bus: BusMark): SceneLabel[] {
  if (bus.detail === 'card') return [];
  if (bus.detail === 'pill') {
    const name = isWordy(stage) && shortened(stage.content.network.buses[bus.part.index].name);
    return name
      ? labelBeside(stage, { ...bus, angle: Math.PI }, [[name]], { colour: stage.palette.ink }, true)
      : [];
  }
  if (bus.detail === 'disc' && !bus.value) return [];
  const text =
    bus.detail === 'dot' && bus.value
      ? t('Bus {bus}: {value}', { bus: bus.id, value: bus.brief })
      : t('Bus {bus}', { bus: bus.id });
  return labelBeside(stage, above(bus), [[text]], { colour: stage.palette.muted, quiet: true }, false);
}

export function busNote(stage: SceneSetting, bus: BusMark): SceneLabel[] {
  const { palette, content } = stage;
  const shedMw = content.shedMw?.[bus.part.index] ?? 0;
  const shed = shedMw >= LEAST_FLOW_MW && t('{mw} MW shed', { mw: formatMw(shedMw) });
  const note = shed || content.busNotes?.[bus.part.index] || (bus.flagged ? '!' : '');
  if (!note) return [];
  const paint =
    bus.flagged || shed
      ? { colour: inkOn(palette.danger), background: palette.danger }
      : { colour: palette.ink, background: palette.accentSoft };
  return labelBeside(stage, above(bus), [[note]], paint, true);
}
