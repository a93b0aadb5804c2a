/** Changes this close together, from a held key or an animation, undo as one. */
const RUN_ON_MS = 250;
const LETTING_GO_MS = 50;

let gesture = 0;
let pointerHeld = false;
let releasedAt = 0;

window.addEventListener(
  'pointerdown',
  () => {
    gesture++;
    pointerHeld = true;
  },
  { capture: true },
);
window.addEventListener('keydown', (event) => event.repeat || gesture++, { capture: true });
for (const type of ['pointerup', 'pointercancel'])
  window.addEventListener(
    type,
    () => {
      pointerHeld = false;
      releasedAt = performance.now();
    },
    { capture: true },
  );

export interface Moment {
  gesture: number;
  time: number;
}

export function now(): Moment {
  return { gesture, time: performance.now() };
}

/** Whether a change made now belongs to the same drag, key press or animation as the one made then. */
export function continues(then: Moment | null): boolean {
  if (then?.gesture !== gesture) return false;
  return pointerHeld || performance.now() - Math.max(then.time, releasedAt) < RUN_ON_MS;
}

/** True for a change that letting go of the pointer has just caused. */
export const hasJustLetGo = (): boolean => !pointerHeld && performance.now() - releasedAt < LETTING_GO_MS;

export function isPointerHeld(): boolean {
  return pointerHeld;
}
