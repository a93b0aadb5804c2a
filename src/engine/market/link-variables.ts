import { polynomialCurve } from '../grid/elements';
import type { Topology } from '../grid/islands';
import type { Network } from '../grid/network';
import type { Programme } from '../numerics/programme';
import { addCurve } from './curve-variables';

/**
 * Each DC link takes its flow from one bus's balance and puts flow − losses into another's. Returns the variables
 * that add up to each link's flow: none if it is out of service.
 */
export function addLinks(
  programme: Programme,
  { links = [] }: Network,
  { linkFrom, linkTo }: Topology,
  balanceRows: number[],
): number[][] {
  return links.map(({ minMw, maxMw, fixedLossMw, lossShare, cost = polynomialCurve(0) }, at) => {
    if (linkFrom[at] < 0) return [];
    const [from, to] = [balanceRows[linkFrom[at]], balanceRows[linkTo[at]]];
    const variables = addCurve(programme, cost, minMw, maxMw, 1);
    for (const variable of variables) {
      programme.addTerm(from, variable, -1);
      programme.addTerm(to, variable, 1 - lossShare);
    }
    if (fixedLossMw !== 0)
      programme.addTerm(to, programme.addVariable({ lower: fixedLossMw, upper: fixedLossMw }), -1);
    return variables;
  });
}
