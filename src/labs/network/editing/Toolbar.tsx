import {
  ArrowBigDown,
  BatteryMedium,
  CircleDot,
  Factory,
  MousePointer2,
  Slash,
  Sun,
  Trash2,
  Wind,
  ZapOff,
  type LucideIcon,
} from 'lucide-react';
import { useEffect, type MouseEvent, type ReactElement } from 'react';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { build, chooseTool, useEditor, type Tool } from './editor';
import { addBus, freePlace } from './edits';

const TOOLS: { tool: Tool; icon: LucideIcon; word: string; label: string }[] = [
  { tool: 'select', icon: MousePointer2, word: t('Select'), label: t('Select and move') },
  { tool: 'bus', icon: CircleDot, word: t('Bus'), label: t('Place a bus') },
  { tool: 'line', icon: Slash, word: t('Line'), label: t('Draw a line') },
  { tool: 'generator', icon: Factory, word: t('Generator'), label: t('Place a generator') },
  { tool: 'wind', icon: Wind, word: t('Wind'), label: t('Place a wind farm') },
  { tool: 'solar', icon: Sun, word: t('Solar'), label: t('Place a solar farm') },
  { tool: 'battery', icon: BatteryMedium, word: t('Battery'), label: t('Place a battery') },
  { tool: 'load', icon: ArrowBigDown, word: t('Load'), label: t('Place a load') },
  { tool: 'trip', icon: ZapOff, word: t('Trip'), label: t('Trip or restore') },
  { tool: 'delete', icon: Trash2, word: t('Delete'), label: t('Delete by clicking') },
];

/** Their icons need no word where room is short. */
const SPEAK_FOR_THEMSELVES: Tool[] = ['select', 'wind', 'solar', 'battery', 'delete'];

export function Toolbar(): ReactElement {
  const chosen = useEditor((editor) => editor.tool);
  useEffect(() => {
    const putDown = ({ key }: KeyboardEvent): unknown => key === 'Escape' && chooseTool('select');
    window.addEventListener('keydown', putDown);
    return () => window.removeEventListener('keydown', putDown);
  }, []);

  function pick(tool: Tool, { detail: clicks }: MouseEvent): void {
    // The keyboard cannot point at a place, so it gets the emptiest one.
    if (tool === 'bus' && clicks === 0) build((network) => addBus(network, freePlace(network.buses)));
    else chooseTool(tool);
  }

  return (
    <div className="grid-tools" role="group" aria-label={t('Tools for the diagram')}>
      {TOOLS.map(({ tool, icon, word, label }) => (
        <Button
          key={tool}
          icon={icon}
          label={label}
          variant="quiet"
          control={`${tool}-tool`}
          className={tool === 'trip' || tool === 'select' ? undefined : 'editing-only'}
          aria-pressed={tool === chosen}
          onClick={(event) => pick(tool, event)}
        >
          <span className={SPEAK_FOR_THEMSELVES.includes(tool) ? 'spare-word' : undefined}>{word}</span>
        </Button>
      ))}
    </div>
  );
}
