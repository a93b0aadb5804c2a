import * as z from 'zod';
import { nextOutputs } from '../../engine/dynamics/cournot';
import { defineStudy } from '../study';
import { cournotInput } from './inputs';

const ROUNDS = 60;

const orbit = defineStudy({
  summary: 'Follow the outputs of Cournot firms round by round',
  input: cournotInput.extend({ start: z.array(z.number().min(0).max(1e6)).max(10).default([66, 26]) }),
  *run(input) {
    const rounds = [input.start];
    while (rounds.length < ROUNDS) {
      const next = nextOutputs(input, rounds[rounds.length - 1]);
      if (next.some((output) => !(output >= 0))) return { status: 'collapsed', rounds };
      rounds.push(next);
    }
    return { status: 'bounded', rounds };
  },
  report: ({ status, rounds }, { firms }) => ({
    json: { status },
    summary: `The orbit is ${status}.`,
    tables: [{ columns: firms.map((_, at) => `Firm ${at + 1} (MWh)`), rows: rounds.slice(-8) }],
  }),
});

export default orbit;

declare module '../registry' {
  interface Studies {
    orbit: typeof orbit;
  }
}
