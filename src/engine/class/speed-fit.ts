import { sum } from 'd3-array';
import { moveRange, nashOutput, type CournotSetup } from './setup';

export const FEWEST_STEPS = 3;
/** MWh times $/MWh. Nearer the best reply than this, a step says nothing about speed. */
const LEAST_PULL = 1e-6;

/** From one round to the next: the firm's output and its rivals' total, and then its new output. */
export interface OutputStep {
  output: number;
  rivals: number;
  next: number;
}

export interface FittedSpeed {
  speed: number;
  /** Half the width of the 95% interval. */
  margin: number;
  steps: number;
}

/** Student's t at 97.5%: exact for few degrees of freedom, and then Fisher's expansion. */
function tQuantile(freedom: number): number {
  const exact = [12.706, 4.303, 3.182, 2.776][freedom - 1];
  return exact ?? 1.96 + 2.3723 / freedom + 2.8225 / freedom ** 2 + 2.5558 / freedom ** 3;
}

/** Least squares for α in next − q = α·q·(marginal profit). A step that ends on a limit was cut short, and is left out. */
export function fitSpeed(setup: CournotSetup, all: OutputStep[]): FittedSpeed | null {
  const { intercept, slope, cost } = setup;
  const [least, most] = moveRange(setup);
  const steps = all
    .filter(({ next }) => next > least && next < most)
    .map(({ output, rivals, next }) => ({
      pull: output * (intercept - cost - slope * (2 * output + rivals)),
      change: next - output,
    }));
  const spread = sum(steps, ({ pull }) => pull ** 2);
  if (steps.length < FEWEST_STEPS || spread < LEAST_PULL ** 2) return null;
  const speed = sum(steps, ({ pull, change }) => pull * change) / spread;
  const freedom = steps.length - 1;
  const variance = sum(steps, ({ pull, change }) => (change - speed * pull) ** 2) / freedom;
  return { speed, margin: tQuantile(freedom) * Math.sqrt(variance / spread), steps: steps.length };
}

/** With x = α·slope·q*, the Nash point is stable when every x is between 0 and 2, and Σ x/(2 − x) < 1. */
export function isStable(setup: CournotSetup, speeds: number[]): boolean {
  const scaled = speeds.map((speed) => speed * setup.slope * nashOutput(setup));
  return scaled.every((x) => x > 0 && x < 2) && sum(scaled, (x) => x / (2 - x)) < 1;
}

/** The speed, the same for every rival, at which the Nash point loses stability. 0 where it already has. */
export function rivalsLimit(setup: CournotSetup, speed: number): number {
  const unit = setup.slope * nashOutput(setup);
  const x = Math.min(1, speed * unit);
  const share = (1 - x / (2 - x)) / (setup.groupSize - 1);
  return (2 * share) / (1 + share) / unit;
}
