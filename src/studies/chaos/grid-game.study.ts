import { gameOnGrid } from '../../engine/dynamics/game-on-grid';
import { t } from '../../text/t';
import { defineStudy } from '../study';
import { gridGameInput } from './inputs';

const gridGame = defineStudy({
  summary: t('Put Cournot firms and demands on a grid'),
  input: gridGameInput,
  run: ({ grid, earlier }) => gameOnGrid(grid, earlier),
});

export default gridGame;

declare module '../registry' {
  interface Studies {
    'grid-game': typeof gridGame;
  }
}
