/** Plays the rounds of one orbit. */
export interface Stepper {
  /** Writes the variables of the next round, whatever they are. False if the network cannot carry the present ones. */
  step(outputs: Float64Array, previous: Float64Array, next: Float64Array): boolean;
  /** Multiplies a small displacement by the Jacobian of the last step, which began at `from`, in place. */
  carry(tangent: Float64Array, from: Float64Array): void;
  /** Plays many rounds at once, in place. False, with nothing changed, if the orbit ends in them. */
  leap?(outputs: Float64Array, previous: Float64Array, rounds: number): boolean;
}
