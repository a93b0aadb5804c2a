import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { demandName, generatorName, storageName } from '../../../engine/grid/names';
import type { Network } from '../../../engine/grid/network';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { partKey, type GridPart } from '../../shared/network/content';
import { build, select } from './editor';
import { addDemand, addGenerator, addStorage, LIST_OF } from './edits';
import { partName } from './part-names';

const NAME_OF = { generator: generatorName, demand: demandName, storage: storageName };
const KINDS = Object.keys(NAME_OF) as (keyof typeof NAME_OF)[];

const ADDITIONS: { word: string; label: string; add(network: Network, bus: number): GridPart }[] = [
  { word: t('Generator'), label: t('Add a generator here'), add: addGenerator },
  { word: t('Wind'), label: t('Add a wind farm here'), add: (grid, bus) => addGenerator(grid, bus, 'wind') },
  {
    word: t('Solar'),
    label: t('Add a solar farm here'),
    add: (grid, bus) => addGenerator(grid, bus, 'solar'),
  },
  { word: t('Battery'), label: t('Add a battery here'), add: addStorage },
  { word: t('Flexible load'), label: t('Add a flexible load here'), add: addDemand },
];

export function UnitsAtBus({ network, index }: { network: Network; index: number }): ReactElement {
  const here = KINDS.flatMap((kind) =>
    (network[LIST_OF[kind]] ?? []).flatMap(({ bus }, at) =>
      bus === network.buses[index].id ? [{ kind, index: at }] : [],
    ),
  );
  return (
    <div className="row bus-units">
      {here.map((part) => (
        <Button
          control={`edit-${partKey(part)}`}
          key={partKey(part)}
          label={t('Edit {part}', { part: partName(network, part) })}
          onClick={() => select(part)}
        >
          {NAME_OF[part.kind](network, part.index)}
        </Button>
      ))}
      {ADDITIONS.map(({ word, label, add }) => (
        <Button
          key={word}
          icon={Plus}
          variant="quiet"
          label={label}
          onClick={() => build((grid) => add(grid, index))}
        >
          {word}
        </Button>
      ))}
    </div>
  );
}
