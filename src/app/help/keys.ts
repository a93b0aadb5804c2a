import { t } from '../../text/t';
import { listings } from '../screens';

export interface KeyGroup {
  where: string;
  /** Each row is the keys, any one of which will do, and what they do. */
  rows: [keys: string[], does: string][];
}

const [ENTER, SPACE, ESCAPE] = [t('Enter ↵'), t('Space'), t('Esc')];
const SHIFT = t('⇧ Shift');
const [PAGE_UP, PAGE_DOWN] = [t('Page Up'), t('Page Down')];
const ARROWS = '← ↑ → ↓';

export const KEY_GROUPS: KeyGroup[] = [
  {
    where: t('Everywhere'),
    rows: [
      [['?'], t('Opens this help.')],
      [[t('Tab')], t('Goes to the next control or underlined word.')],
      [[ENTER, SPACE], t('Presses a button, or explains an underlined word.')],
      [[ESCAPE], t('Closes a definition or a dialog.')],
      [['Ctrl+Z'], t('Undoes the last change. On a Mac, ⌘ works as Ctrl does.')],
      [['Ctrl+Y', `Ctrl+${SHIFT}+Z`], t('Redoes it.')],
      [[ARROWS], t('Moves a slider, or chooses among tabs and options.')],
    ],
  },
  {
    where: t('Fields and tables'),
    rows: [
      [[ENTER], t('Enters what you typed. So does leaving the field.')],
      [[ESCAPE], t('Drops the number that you were typing.')],
      [['↑ ↓'], t('Steps the number beside a slider.')],
      [['Ctrl+V'], t('Pastes cells from a spreadsheet into a table that can be edited.')],
    ],
  },
  {
    where: t('Presenting and lessons'),
    rows: [
      [
        ['→', PAGE_DOWN],
        t(
          'While presenting: goes on in the lesson. With none open, carries a game on, moves the main slider, or else changes the view.',
        ),
      ],
      [['←', PAGE_UP], t('Goes the other way, except in a game.')],
      [[ENTER], t('In a lesson: shows the answer, and then goes to the next step.')],
      [['V'], t('While presenting: the next view.')],
      [[`1–${listings.length}`], t('While presenting: that screen.')],
      [[ESCAPE], t('Leaves presenting.')],
    ],
  },
  {
    where: t('On a diagram of the grid'),
    rows: [
      [[ARROWS], t('Goes from part to part. With the focus on the whole diagram, pans it.')],
      [[ENTER, SPACE], t('Acts as a click on the part.')],
      [['+', '−'], t('Zooms in or out. So does a pinch, or the wheel with Ctrl held.')],
      [[`${SHIFT}+${ARROWS}`], t('On Network: moves the bus.')],
      [[t('Del'), '⌫'], t('On Network: deletes the part.')],
      [[ESCAPE], t('On Network: puts the tool down.')],
    ],
  },
  {
    where: t('On a chart'),
    rows: [
      [['↑ ↓'], t('Moves the point of an hourly curve by 5, or by 1 with Shift held.')],
      [[PAGE_UP, PAGE_DOWN], t('Moves that point by 50.')],
      [['← →'], t('Goes to the next hour’s point, or moves the end of a fitted range.')],
      [[t('Home'), t('End')], t('Goes to the first or the last hour’s point.')],
      [[SHIFT], t('On Chaos, once zoomed in: a drag draws a new box, where it would otherwise pan.')],
    ],
  },
];
