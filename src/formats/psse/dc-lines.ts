import { newLink } from '../../engine/grid/elements';
import type { Bus, Converter } from '../../engine/grid/network';
import type { RawCase } from './raw-case';
import type { RawRecord } from './records';

const holding = ({ voltagePu }: Bus): Converter => ({ minMvar: null, maxMvar: null, voltagePu });

/** MDC says whether SETVL is in MW (1), at the inverter if it is negative, or in amperes (2). */
function scheduleOf(head: RawRecord, mode: number): { sentMw: number; lossMw: number } {
  const [ohms, setting, kv] = [
    head.number(2, 'RDC', 0),
    head.number(3, 'SETVL', 0),
    head.number(4, 'VSCHD', 0),
  ];
  if (kv <= 0) return { sentMw: mode === 2 ? 0 : Math.abs(setting), lossMw: 0 };
  // The scheduled voltage is held this many ohms up the line from the inverter.
  const compounding = head.number(6, 'RCOMP', 0);
  const toSetPoint = (setting < 0 ? 0 : ohms) - compounding;
  const mw = Math.abs(setting);
  const kiloamperes =
    mode === 2 ? mw / 1000 : (2 * mw) / (kv + Math.sqrt(Math.max(0, kv ** 2 + 4 * toSetPoint * mw)));
  return { sentMw: kiloamperes * (kv + (ohms - compounding) * kiloamperes), lossMw: ohms * kiloamperes ** 2 };
}

/** The format gives these no rating, so a dispatch may use up to the schedule. */
export function readTwoTerminalLines({ lines, buses, links, simplified }: RawCase): void {
  for (const head of lines.section()) {
    const [from, to] = ['IPR', 'IPI'].map((name) => lines.next().bus(0, name, buses));
    const mode = head.integer(1, 'MDC', 0);
    const { sentMw, lossMw } = scheduleOf(head, mode);
    links.push(
      newLink(from.id, to.id, {
        inService: mode !== 0,
        minMw: 0,
        maxMw: sentMw,
        scheduledMw: sentMw,
        lossShare: sentMw > 0 ? lossMw / sentMw : 0,
        fromConverter: holding(from),
        toConverter: holding(to),
      }),
    );
    simplified.add('dcLines');
  }
}

/** One converter sets the power that it feeds to its bus (TYPE 2), and the other the DC voltage (TYPE 1). */
export function readVscLines({ lines, buses, links, simplified }: RawCase): void {
  for (const head of lines.section()) {
    const records = [lines.next(), lines.next()];
    const setsPower = records.findIndex((record) => record.integer(1, 'TYPE', 0) === 2);
    const [fedMw, kv] =
      setsPower < 0 ? [0, 0] : [setsPower, 1 - setsPower].map((at) => records[at].number(3, 'DCSET', 0));
    const kiloamperes = kv > 0 ? Math.abs(fedMw) / kv : 0;
    const lossMw = records.reduce(
      (sum, record) =>
        sum +
        Math.max(
          record.number(7, 'MINLOSS', 0) / 1000,
          record.number(5, 'ALOSS', 0) / 1000 + record.number(6, 'BLOSS', 0) * kiloamperes,
        ),
      head.number(2, 'RDC', 0) * kiloamperes ** 2,
    );
    if ((setsPower === 0) === fedMw > 0) records.reverse();
    const ends = records.map((record) => record.bus(0, 'IBUS', buses));
    const [fromConverter, toConverter] = records.map((record, at) => ({
      minMvar: record.number(12, 'MINQ', -9999),
      maxMvar: record.number(11, 'MAXQ', 9999),
      voltagePu: record.integer(2, 'MODE', 1) === 1 ? record.number(4, 'ACSET', 1) : ends[at].voltagePu,
    }));
    const scheduledMw = fedMw > 0 ? fedMw + lossMw : 0 - fedMw;
    const ratings = records.map((record) => record.number(8, 'SMAX', 0)).filter((mva) => mva > 0);
    const maxMw = Math.max(scheduledMw, ratings.length > 0 ? Math.min(...ratings) : 0);
    const inService =
      head.integer(1, 'MDC', 1) !== 0 && records.every((record) => record.integer(1, 'TYPE', 0) !== 0);
    links.push(
      newLink(ends[0].id, ends[1].id, {
        inService,
        minMw: 0 - maxMw,
        maxMw,
        scheduledMw,
        fixedLossMw: lossMw,
        fromConverter,
        toConverter,
      }),
    );
    simplified.add('dcLines');
  }
}
