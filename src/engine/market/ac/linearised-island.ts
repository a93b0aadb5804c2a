import { branchLossMw } from '../../grid/ac/ac-state';
import type { AcGrid } from '../../grid/ac/admittance';
import { Newton } from '../../grid/ac/newton';
import { reactiveSources, type ReactiveSource } from '../../grid/ac/reactive-sources';
import { solveFromAnyStart, startFlat, startFromStored, voltageSetPoints } from '../../grid/ac/starts';
import type { Setback } from '../reasons';
import type { AcIteration } from './ac-result';
import type { IslandDispatch } from './island-dispatch';
import { LinearModel, type LinearStep, type Reach } from './linear-model';
import { leastMw, mostMw, totalCost, typicalPrice, type Dispatchable } from './dispatchables';

const MAX_ITERATIONS = 300;
/** Nothing moves any more. */
const STILL_MW = 1e-4;
/** No dispatchable is held back by its step limit from a gain above this share of a typical price. */
const PRICE_TOLERANCE = 3e-4;
/** Among many equal offers the outputs can drift for ever. After this long, steady prices are enough. */
const PATIENCE = 60;
const MAX_RETREATS = 8;
const MAX_FIRST_TRIES = 6;
/** Missing the balance or a limit costs this many times the dearest offer. */
const PENALTY = 1e4;

function dearestPrice(dispatchables: Dispatchable[]): number {
  let dearest = 1;
  for (const { pieces } of dispatchables) {
    for (const { cost, quadratic, upper } of pieces)
      dearest = Math.max(dearest, Math.abs(cost) + 2 * quadratic * Math.min(Math.abs(upper), 1e4));
  }
  return dearest;
}

/**
 * A dispatchable that turns back without closing in has overshot, so its step limit is halved. One that keeps
 * pressing on its limit gets more room. Returns the largest move.
 */
function adaptStepLimits({ dispatchedMw, stepLimitMw }: Reach, next: number[], lastMoves: number[]): number {
  let largest = 0;
  next.forEach((mw, at) => {
    const move = mw - dispatchedMw[at];
    const size = Math.abs(move);
    if (move * lastMoves[at] < 0 && size > 0.4 * Math.abs(lastMoves[at]) && size > STILL_MW / 100)
      stepLimitMw[at] = size / 2;
    else if (size > 0.99 * stepLimitMw[at] && move * lastMoves[at] > 0) stepLimitMw[at] *= 1.3;
    lastMoves[at] = move;
    largest = Math.max(largest, size);
  });
  return largest;
}

function hasSettled(iterations: AcIteration[], step: LinearStep, allowedGain: number): boolean {
  const { largestMoveMw, violationMw } = iterations[iterations.length - 1];
  if (step.missingMw > STILL_MW) return largestMoveMw < 100 * STILL_MW || iterations.length > PATIENCE;
  if (step.heldBackPrice > allowedGain) return false;
  return largestMoveMw < STILL_MW || (iterations.length > PATIENCE && violationMw < 10 * STILL_MW);
}

/** One island's successive linear programmes. The work that depends on the network alone is done once. */
export class LinearisedIsland {
  readonly grid: AcGrid;
  private readonly newton: Newton;
  private readonly model: LinearModel;
  private readonly sources: ReactiveSource[];
  private readonly flatVoltages: Float64Array;
  /** Flat, but for the set points. */
  private readonly heldVoltages: Float64Array;
  private readonly lastVoltages: Float64Array;

  constructor(grid: AcGrid) {
    const setPoints = voltageSetPoints(grid);
    this.grid = grid;
    this.newton = new Newton(grid);
    startFromStored(this.newton, setPoints);
    startFlat(this.newton);
    this.heldVoltages = this.newton.voltages.slice();
    this.flatVoltages = this.heldVoltages.map((value, row) => (row & 1 ? 1 : value));
    this.lastVoltages = this.newton.voltages.slice();
    this.model = new LinearModel(this.newton);
    this.sources = reactiveSources(grid).filter(({ bus }) => setPoints[bus] !== null);
  }

  /** Always from flat voltages, so that no answer depends on the one before. The result is good until the next call. */
  *dispatch(
    dispatchables: Dispatchable[],
    priceTolerance: number = PRICE_TOLERANCE,
  ): Generator<AcIteration | void, IslandDispatch | Setback, void> {
    const { model } = this;
    const penalty = PENALTY * dearestPrice(dispatchables);
    const allowedGain = priceTolerance * typicalPrice(dispatchables);
    const reach: Reach = {
      dispatchedMw: dispatchables.map(leastMw),
      stepLimitMw: dispatchables.map(() => Infinity),
      scaleMw: dispatchables.reduce(
        (most, dispatchable) => Math.max(most, Math.min(mostMw(dispatchable) - leastMw(dispatchable), 1e4)),
        1,
      ),
    };
    const lastMoves = dispatchables.map(() => 0);
    let step = yield* this.firstStep(dispatchables, reach, penalty);
    if (!step) return 'power-flow';
    const iterations = [this.measure(dispatchables, step, 0)];
    while (iterations.length < MAX_ITERATIONS) {
      yield iterations[iterations.length - 1];
      if (!model.linearise()) return 'power-flow';
      reach.dispatchedMw = step.dispatchedMw;
      step = yield* model.solve(dispatchables, reach, step.binding, penalty);
      if (!step) return 'unsettled';
      if (!this.follow(dispatchables, step, reach)) return 'power-flow';
      const largestMoveMw = adaptStepLimits(reach, step.dispatchedMw, lastMoves);
      reach.scaleMw = Math.max(largestMoveMw, reach.scaleMw / 16);
      iterations.push(this.measure(dispatchables, step, largestMoveMw));
      if (hasSettled(iterations, step, allowedGain))
        return step.missingMw > STILL_MW ? 'limits' : this.read(dispatchables, step, iterations);
    }
    return 'unsettled';
  }

  private measure(
    dispatchables: Dispatchable[],
    { dispatchedMw }: LinearStep,
    largestMoveMw: number,
  ): AcIteration {
    const lossMw = branchLossMw(this.newton.flows);
    return {
      objective: totalCost(dispatchables, dispatchedMw),
      lossMw,
      largestMoveMw,
      violationMw: this.model.violationMw(),
    };
  }

  /**
   * Dispatches the network linearised at flat voltages, which is much like the DC model. If that leaves too much
   * loss on the reference bus for a power flow to solve, it linearises one Newton step further on and tries again.
   */
  private *firstStep(
    dispatchables: Dispatchable[],
    reach: Reach,
    penalty: number,
  ): Generator<void, LinearStep | null, void> {
    const { newton, model, lastVoltages } = this;
    newton.voltages.set(this.flatVoltages);
    newton.measure();
    lastVoltages.set(this.heldVoltages);
    for (let tries = 0; tries < MAX_FIRST_TRIES && model.linearise(); tries++) {
      const step = yield* model.solve(dispatchables, reach, [], penalty);
      if (!step) break;
      model.inject(dispatchables, step.dispatchedMw, newton.injection);
      newton.voltages.set(lastVoltages);
      if (yield* solveFromAnyStart(newton)) return step;
      newton.voltages.set(lastVoltages);
      newton.solve(1);
      lastVoltages.set(newton.voltages);
    }
    return null;
  }

  /** Solves the power flow at the step's end. Where that fails, goes only part of the way, and limits later steps to match. */
  private follow(dispatchables: Dispatchable[], step: LinearStep, reach: Reach): boolean {
    const { newton, lastVoltages } = this;
    lastVoltages.set(newton.voltages);
    for (let retreats = 0; retreats < MAX_RETREATS; retreats++) {
      this.model.inject(dispatchables, step.dispatchedMw, newton.injection);
      if (newton.solve()) return true;
      newton.voltages.set(lastVoltages);
      step.dispatchedMw = step.dispatchedMw.map((mw, at) => (mw + reach.dispatchedMw[at]) / 2);
      const longest = step.dispatchedMw.reduce(
        (most, mw, at) => Math.max(most, Math.abs(mw - reach.dispatchedMw[at])),
        0,
      );
      if (longest < 100 * STILL_MW) break;
      reach.stepLimitMw = reach.stepLimitMw.map((limit) => Math.min(limit, longest));
    }
    return false;
  }

  private read(dispatchables: Dispatchable[], step: LinearStep, iterations: AcIteration[]): IslandDispatch {
    const { flows, voltages, injection } = this.newton;
    const { baseMva } = this.grid.network;
    return {
      flows,
      voltages,
      dispatchedMw: step.dispatchedMw,
      reactive: this.sources.map((source) => ({
        source,
        mvar: (flows.busPower[2 * source.bus + 1] - injection[2 * source.bus + 1]) * baseMva,
      })),
      objective: totalCost(dispatchables, step.dispatchedMw),
      ...this.model.prices(step),
      lossFactors: this.model.lossFactors,
      iterations,
    };
  }
}
