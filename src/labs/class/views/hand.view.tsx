import { range } from 'd3-array';
import { produce } from 'immer';
import type { ReactElement } from 'react';
import type { ClassEvent } from '../../../engine/class/events';
import { LONGEST_NAME } from '../../../engine/class/setup';
import type { StudentView } from '../../../engine/class/student-view';
import { MOST_TEAMS, teamName, teamsIn } from '../../../studies/class/inputs';
import { inCurrency } from '../../../text/currency';
import { sentences } from '../../../text/lists';
import { firmLetter } from '../../../text/reasons/class';
import { t } from '../../../text/t';
import { NumberField } from '../../../ui/controls/NumberField';
import { Panel } from '../../../ui/layout/Panel';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import type { View, ViewParts } from '../../shared/view';
import { boardParts, NO_BOARD } from '../board/board-parts';
import { localRecord } from '../controls/local-folds';
import { LocalGameControls, MarketPicker, NextButton } from '../controls/RoundControls';
import { setupFolds } from '../controls/SetupFields';
import { TermsFields } from '../controls/TermsFields';
import { enterFields } from '../seat/MoveFields';
import { briefingSentence } from '../seat/sentences';
import { store } from '../store';
import { changeSetup, useLocalGame, type LocalGame } from '../use-local-game';

interface Row {
  key: string;
  team: StudentView;
  place: number;
  typed: number | null;
}

const keyOf = (student: number, place: number): string => `${student}.${place}`;

/** A row for each value that a team has to give. With `asks` it takes them; without, it is what to hand out. */
function Sheet({ teams, asks }: { teams: StudentView[]; asks: boolean }): ReactElement {
  const typed = store.use((state) => state.typed);
  const { kind, least, most } = teams[0].briefing;
  const rows = teams.flatMap((team, student) =>
    (team.seat?.standingMove ?? []).map((_, place): Row => {
      const key = keyOf(student, place);
      return { key, team, place, typed: typed[key] ?? null };
    }),
  );
  const isFirst = teams[0].round <= 1;
  const blank = !isFirst ? t('as before') : kind === 'pool' ? t('at cost') : t('Nash');
  const unit = kind === 'pool' ? inCurrency('$/MWh') : 'MWh';
  const columns: (Column<Row> | false)[] = [
    { label: t('Team'), value: ({ team }) => team.name },
    { label: kind === 'pool' ? t('Market') : t('Group'), value: ({ team }) => (team.seat?.market ?? 0) + 1 },
    { label: t('Firm'), value: ({ team }) => firmLetter(team.seat?.firm ?? 0) },
    kind === 'pool' && { label: t('Plant'), value: ({ team, place }) => team.plants[place].name },
    kind === 'pool' && !asks && { label: t('Bus'), value: ({ team, place }) => team.plants[place].bus },
    kind === 'pool' && {
      label: t('Capacity'),
      unit: 'MW',
      value: ({ team, place }) => team.plants[place].capacityMw,
    },
    kind === 'pool' &&
      !asks && { label: t('Cost'), unit, value: ({ team, place }) => team.plants[place].cost },
    asks && {
      label: kind === 'pool' ? t('Offer') : t('Output'),
      unit,
      value: (row) => row.typed,
      edit: {
        kind: 'number-or-blank',
        blank,
        min: least,
        max: most,
        set: (row, value) => void (row.typed = value),
      },
    },
  ];
  return (
    <DataTable
      title={t('The teams’ sheet')}
      rows={rows}
      columns={columns.filter((column) => column !== false)}
      visibleRows={12}
      rowName={({ team, place }) => [team.name, team.plants[place]?.name].filter(Boolean).join(', ')}
      onEdit={(change) => {
        const edited = produce(rows, (draft) => void change(draft));
        store.set({ typed: Object.fromEntries(edited.map((row) => [row.key, row.typed])) });
      }}
    />
  );
}

/** A team with nothing typed makes no move, and the rules repeat its last. */
function typedMoves(teams: StudentView[]): ClassEvent[] {
  const { typed } = store.get();
  return teams.flatMap(({ seat, round, briefing: { least, most } }, student) => {
    const given = (seat?.standingMove ?? []).map((_, place) => typed[keyOf(student, place)] ?? null);
    const values = given.map((value, place) =>
      Math.min(most, Math.max(least, value ?? seat?.standingMove[place] ?? 0)),
    );
    return given.every((value) => value === null) ? [] : { type: 'move', student, round, values };
  });
}

function TeamNames({ names }: { names: string[] }): ReactElement {
  const rows = names.map((name) => ({ name }));
  return (
    <DataTable
      title={t('Names of the teams')}
      rows={rows}
      columns={[
        {
          label: t('Name'),
          value: ({ name }) => name,
          edit: { kind: 'text', maxLength: LONGEST_NAME, set: (row, name) => void (row.name = name) },
        },
      ]}
      onEdit={(change) =>
        store.set({
          teams: produce(rows, (draft) => void change(draft)).map(
            ({ name }, at) => name.trim() || teamName(at),
          ),
        })
      }
    />
  );
}

function Controls({ game, names }: { game: LocalGame; names: string[] }): ReactElement {
  const { teacher, students = [] } = game.played ?? {};
  function next(): void {
    if (!enterFields() || game.run.running) return;
    if (teacher?.phase === 'moving') return game.append([...typedMoves(students), { type: 'next' }]);
    game.append([{ type: 'next' }]);
    store.set({ typed: {} });
  }
  return (
    <>
      <LocalGameControls game={game} />
      {!game.hasBegun && (
        <NumberField
          control="teams"
          label={t('Teams')}
          integer
          min={1}
          max={MOST_TEAMS}
          value={names.length}
          onChange={(count) => store.set({ teams: range(count).map((at) => names[at] ?? teamName(at)) })}
        />
      )}
      {teacher && (
        <>
          <NextButton view={teacher} onNext={next} />
          <MarketPicker view={teacher} show={game.show} />
          <TermsFields view={teacher} direct={game.direct} />
        </>
      )}
    </>
  );
}

function useByHand(): ViewParts {
  const game = useLocalGame('hand');
  const { setup, teams } = store.use();
  const names = teamsIn({ setup, teams });
  const { teacher, students = [] } = game.played ?? {};
  const board = teacher ? boardParts(teacher, { reveals: true }) : NO_BOARD;
  const { settings, tables } = setupFolds({ setup, onChange: changeSetup }, true);
  const isAsking = teacher?.phase === 'moving' && !teacher.looksBack && students.length > 0;
  return {
    ...board,
    ...(teacher?.phase === 'lobby' && {
      sentence: sentences(
        t('For a room without phones: the teams hand in their moves, and you type them.'),
        board.sentence as string,
      ),
    }),
    ...(isAsking && {
      sentence: briefingSentence(teacher.briefing),
      figure: (
        <Panel title={t('Moves for round {round}', { round: teacher.round })} className="move-fields">
          <Sheet teams={students} asks />
        </Panel>
      ),
    }),
    run: game.run,
    controls: <Controls {...{ game, names }} />,
    settings: [
      localRecord(game),
      !game.hasBegun && { id: 'teams', title: t('Names of the teams'), content: <TeamNames names={names} /> },
      settings,
    ],
    details: [
      ...board.details,
      students.length > 0 && {
        id: 'sheet',
        title: t('The teams’ sheet'),
        content: <Sheet teams={students} asks={false} />,
      },
      ...tables,
    ],
  };
}

export default { useParts: useByHand } satisfies View;
