import { scheduleDay } from '../../engine/market/day/schedule-day';
import { loadSolver } from '../../engine/numerics/solver';
import { t } from '../../text/t';
import { caseSource } from '../network/case-source';
import { defineStudy } from '../study';
import { dayInput } from './inputs';
import { reportDay } from './report';

const day = defineStudy({
  summary: t('Schedule a day on a grid, with wind, sun, batteries, carbon, start-ups and outages'),
  input: dayInput,
  async *run(market) {
    return yield* scheduleDay(await loadSolver(), market);
  },
  report: reportDay,
  files: caseSource,
  aliases: { storage: 'network.storage' },
});

export default day;

declare module '../registry' {
  interface Studies {
    day: typeof day;
  }
}
