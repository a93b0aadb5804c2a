import { Matrix, solve } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { newBranch, newBus } from '../../../src/engine/grid/elements';
import { topologyOf } from '../../../src/engine/grid/islands';
import { OutageFactors } from '../../../src/engine/grid/outage-factors';
import { edited } from '../dispatch/networks';
import { awkwardGrid } from './random-grid';

const without = (network, lost) => edited(network, ({ branches }) => (branches[lost].inService = false));

/** A dense DC power flow that shares no code with the factors. The reference buses supply the loads. */
function denseFlows(network) {
  const { branchFrom, branchTo, islands, islandOf } = topologyOf(network);
  const matrix = Matrix.zeros(network.buses.length, network.buses.length);
  const injections = network.buses.map(({ loadMw }) => -loadMw);
  const lines = network.branches.map(({ reactancePu, tap, shiftDeg }, at) => ({
    ends: [branchFrom[at], branchTo[at]],
    perRadian: 100 / (reactancePu * tap),
    shift: (shiftDeg * Math.PI) / 180,
  }));
  for (const { ends, perRadian, shift } of lines.filter(({ ends }) => ends[0] >= 0))
    ends.forEach((bus, end) => {
      matrix.set(bus, bus, matrix.get(bus, bus) + perRadian);
      matrix.set(bus, ends[1 - end], matrix.get(bus, ends[1 - end]) - perRadian);
      injections[bus] += (end ? -1 : 1) * perRadian * shift;
    });
  islandOf.forEach((island, bus) => {
    if (island >= 0 && islands[island].reference !== bus) return;
    matrix.mulRow(bus, 0).set(bus, bus, 1);
    injections[bus] = 0;
  });
  const angles = solve(matrix, Matrix.columnVector(injections)).to1DArray();
  return lines.map(({ ends: [from, to], perRadian, shift }) =>
    from < 0 ? 0 : perRadian * (angles[from] - angles[to] - shift),
  );
}

describe('outage factors', () => {
  const grids = Array.from({ length: 60 }, (_, seed) => awkwardGrid(seed));

  it('give the flows and overloads of the grid solved again without the line', () => {
    let overloads = 0;
    for (const network of grids) {
      const factors = new OutageFactors(network);
      const before = denseFlows(network);
      for (const lost of factors.outages) {
        const again = denseFlows(without(network, lost));
        const errors = factors.flowsAfterMw(lost, before).map((mw, at) => Math.abs(mw - again[at]));
        expect(Math.max(...errors)).toBeLessThan(1e-7);
        const over = [...again.keys()].filter(
          (at) => Math.abs(again[at]) > (network.branches[at].limitMw ?? Infinity),
        );
        expect(factors.overloadsAfter(lost, before).map(({ branch }) => branch)).toEqual(over);
        overloads += over.length;
      }
    }
    expect(overloads).toBeGreaterThan(100);
  });

  it('list exactly the lines whose loss makes another island, with the buses cut off', () => {
    let splits = 0;
    for (const network of grids) {
      const { splitting, outages } = new OutageFactors(network);
      const { islands, islandOf, branchFrom } = topologyOf(network);
      branchFrom.forEach((from, lost) => {
        const after = topologyOf(without(network, lost)).islandOf;
        const { buses = [], reference } = islands[islandOf[from]] ?? {};
        const cutOff = buses.filter((bus) => after[bus] !== after[reference]);
        expect(splitting.busesBeyond(lost)).toEqual(cutOff);
        expect(splitting.branches.includes(lost)).toBe(cutOff.length > 0);
        expect(outages.includes(lost)).toBe(from >= 0 && cutOff.length === 0);
        splits += Number(cutOff.length > 0);
      });
    }
    expect(splits).toBeGreaterThan(50);
  });

  it('walk a feeder of 20,000 buses, and refuse factors for a line that splits it', () => {
    const buses = Array.from({ length: 20000 }, (_, id) => newBus(id));
    const branches = buses.slice(1).map(({ id }) => newBranch(id - 1, id));
    const factors = new OutageFactors({
      name: '',
      baseMva: 100,
      buses,
      branches,
      generators: [],
      demands: [],
    });
    expect(factors.splitting.branches).toHaveLength(19999);
    expect(() => factors.after(5)).toThrow();
  });
});
