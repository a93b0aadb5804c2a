import { range } from 'd3-array';
import { produce } from 'immer';
import type { ReactElement } from 'react';
import { roundLoadMw } from '../../../engine/class/pool-operator';
import {
  MOST_FIRMS,
  MOST_ROUNDS,
  MOST_STUDENTS,
  type ClassPlant,
  type PoolSetup,
  type Setup,
} from '../../../engine/class/setup';
import { CLASS_GAMES } from '../../../examples/class.examples';
import { MOST_MW, MOST_PRICE } from '../../../formats/class/events';
import { tidy } from '../../../formats/numbers';
import { inCurrency } from '../../../text/currency';
import { firmLetter } from '../../../text/reasons/class';
import { t } from '../../../text/t';
import { NumberField } from '../../../ui/controls/NumberField';
import { Select } from '../../../ui/controls/Select';
import { Hint } from '../../../ui/layout/Hint';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import type { Folded } from '../../shared/view';

type Game = (typeof CLASS_GAMES)[number];

/** Settings aside. An auction on another grid is none of them. */
function gameOf(setup: Setup): Game | undefined {
  return CLASS_GAMES.find(({ setup: own }) =>
    own.kind === 'pool' && setup.kind === 'pool'
      ? own.grid.name === setup.grid.name &&
        own.terms.lineLimits.length === Math.sign(setup.terms.lineLimits.length)
      : own.kind === setup.kind,
  );
}

/** Without a `setup`, it asks for the next game. */
export function GamePicker({ setup, onPick }: { setup?: Setup; onPick(game: Game): void }): ReactElement {
  const game = setup && gameOf(setup);
  const options = CLASS_GAMES.map((one) => ({ value: one as Game | null, label: one.title }));
  return (
    <Select
      control="game"
      label={setup ? t('Game') : t('Next game')}
      value={setup ? (game ?? null) : undefined}
      options={setup && !game ? [...options, { value: null, label: t('Auction on my grid') }] : options}
      onChange={(picked) => picked && onPick(picked)}
    />
  );
}

interface Props<Own extends Setup = Setup> {
  setup: Own;
  onChange(setup: Setup): void;
}

function SetupFields({ setup, onChange, hasClass }: Props & { hasClass: boolean }): ReactElement {
  const set = (field: string) => (value: number | null) => onChange({ ...setup, [field]: value });
  return (
    <>
      <NumberField
        control="rounds"
        label={t('Rounds')}
        integer
        min={1}
        max={MOST_ROUNDS}
        value={setup.rounds}
        onChange={set('rounds')}
      />
      {setup.kind === 'cournot' && (
        <>
          <NumberField
            control="group-size"
            label={t('Firms in a group')}
            integer
            min={2}
            max={5}
            value={setup.groupSize}
            onChange={set('groupSize')}
          />
          <NumberField
            control="intercept"
            label={t('Price at zero output')}
            unit={inCurrency('$/MWh')}
            min={1}
            max={MOST_PRICE}
            value={setup.intercept}
            onChange={set('intercept')}
          />
          <NumberField
            control="slope"
            label={t('Fall in price for each MWh')}
            min={0.001}
            max={1000}
            value={setup.slope}
            onChange={set('slope')}
          />
          <NumberField
            control="cost"
            label={t('Cost')}
            unit={inCurrency('$/MWh')}
            min={0}
            max={MOST_PRICE}
            value={setup.cost}
            onChange={set('cost')}
          />
        </>
      )}
      {hasClass && (
        <>
          <NumberField
            control="markets"
            label={t('Most markets')}
            blank={t('any')}
            integer
            min={1}
            max={MOST_STUDENTS}
            value={setup.markets}
            onChange={set('markets')}
          />
          <Hint>
            {t(
              'Students fill parallel markets, one to a seat. Once this many are full, they share the seats as teams.',
            )}
          </Hint>
        </>
      )}
      <NumberField
        control="seed"
        label={t('Seed of the learners')}
        integer
        min={0}
        max={1e9}
        value={setup.seed}
        onChange={set('seed')}
      />
    </>
  );
}

const plantNumber = (
  field: 'bus' | 'capacityMw' | 'cost' | 'tonnesPerMwh',
  min: number,
  max: number,
): Omit<Column<ClassPlant>, 'label'> => ({
  value: (plant) => plant[field],
  edit: {
    kind: 'number',
    min,
    max,
    integer: field === 'bus',
    set: (plant, value) => void (plant[field] = value),
  },
});

const PLANT_COLUMNS: Column<ClassPlant>[] = [
  {
    label: t('Plant'),
    value: ({ name }) => name,
    edit: { kind: 'text', set: (plant, name) => void (plant.name = name) },
  },
  {
    label: t('Firm'),
    value: ({ firm }) => firmLetter(firm),
    edit: {
      kind: 'select',
      options: range(MOST_FIRMS).map((firm) => ({ value: firmLetter(firm), label: firmLetter(firm) })),
      set: (plant, letter) => void (plant.firm = range(MOST_FIRMS).map(firmLetter).indexOf(letter)),
    },
  },
  { label: t('Bus'), ...plantNumber('bus', -1e12, 1e12) },
  { label: t('Capacity'), unit: 'MW', ...plantNumber('capacityMw', 0.001, MOST_MW) },
  { label: t('Cost'), unit: inCurrency('$/MWh'), ...plantNumber('cost', -MOST_PRICE, MOST_PRICE) },
  { label: t('Emissions'), unit: 't/MWh', ...plantNumber('tonnesPerMwh', 0, 10) },
];

function Plants({ setup, onChange }: Props<PoolSetup>): ReactElement {
  return (
    <DataTable
      title={t('Plants and their owners')}
      rows={setup.plants}
      columns={PLANT_COLUMNS}
      rowName={({ name }) => name}
      onEdit={(change) => onChange(produce(setup, ({ plants }) => void change(plants)))}
      newRow={(plants) => ({ ...plants[plants.length - 1], name: `G${plants.length + 1}` })}
      onRemove={(at) => onChange({ ...setup, plants: setup.plants.toSpliced(at, 1) })}
    />
  );
}

function Loads({ setup, onChange }: Props<PoolSetup>): ReactElement {
  const { rounds, loadShares } = setup;
  const rows = range(rounds).map((at) => ({ share: loadShares[at % loadShares.length] }));
  return (
    <DataTable
      title={t('Load by round')}
      rows={rows}
      rowName={(_, at) => t('round {round}', { round: at + 1 })}
      columns={[
        { label: t('Round'), value: (_, at) => at + 1 },
        {
          label: t('Share of the grid’s load'),
          unit: '%',
          value: ({ share }) => tidy(100 * share),
          edit: {
            kind: 'number',
            min: 1,
            max: 1000,
            set: (row, percent) => void (row.share = percent / 100),
          },
        },
        { label: t('Load'), unit: 'MW', value: (_, at) => roundLoadMw(setup, at + 1) },
      ]}
      onEdit={(change) =>
        onChange({
          ...setup,
          loadShares: produce(rows, (draft) => void change(draft)).map(({ share }) => share),
        })
      }
    />
  );
}

/** The folds in which a game is made: one for the side, and the tables of an auction. */
export function setupFolds(props: Props, hasClass: boolean): { settings: Folded; tables: Folded[] } {
  const { setup, onChange } = props;
  return {
    settings: {
      id: 'setup',
      title: t('Settings of the game'),
      content: <SetupFields {...props} hasClass={hasClass} />,
    },
    tables:
      setup.kind === 'pool'
        ? [
            {
              id: 'plants',
              title: t('Plants and their owners'),
              content: <Plants {...{ setup, onChange }} />,
            },
            { id: 'loads', title: t('Load by round'), content: <Loads {...{ setup, onChange }} /> },
          ]
        : [],
  };
}
