import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { framesAreLate, watchFrames, withBackPressure } from '../frame-rate';

/** The stop that a range input takes when its thumb, `grip` pixels wide, is dragged to `x`. */
function stopAt(input: HTMLInputElement, { left, width }: DOMRect, grip: number, x: number): number {
  const [min, max, step] = [input.min, input.max, input.step].map(Number);
  const along = Math.min(1, Math.max(0, (x - left - grip / 2) / (width - grip)));
  const steps = Math.min(Math.floor((max - min) / step + 1e-6), Math.round((along * (max - min)) / step));
  return Number((min + steps * step).toPrecision(15));
}

/**
 * A browser holds a drag back until its next frame, so work that the drag starts in a worker shows a frame later still.
 * Where the browser reports the pointer at once, this passes on the value that the slider is about to take. The slider
 * itself is left to the browser during the drag, and follows `value` at all other times.
 */
export function useEarlyDrag(
  value: number,
  onChange: (value: number) => void,
  onDrag?: (value: number) => boolean,
): { slider: RefObject<HTMLInputElement | null>; onInput(value: number): void; show(value: number): void } {
  const slider = useRef<HTMLInputElement>(null);
  const latest = useRef({ value, onChange, onDrag, dragged: false });
  const pass = (next: number): void => void (next !== latest.current.value && latest.current.onChange(next));
  const [drag] = useState(() => {
    const { offer, flush } = withBackPressure(pass);
    const isTaken = (next: number): boolean | undefined =>
      next !== latest.current.value && latest.current.onDrag?.(next);
    return { flush, offer: (next: number) => void (isTaken(next) || offer(next)) };
  });
  function show(shown: number): void {
    latest.current.value = shown;
    if (slider.current && !latest.current.dragged) slider.current.value = String(shown);
  }
  useLayoutEffect(() => {
    Object.assign(latest.current, { onChange, onDrag });
    show(value);
  });

  useEffect(() => {
    const input = slider.current as HTMLInputElement;
    const { current } = latest;
    let press: AbortController | undefined;
    function release(): void {
      press?.abort();
      drag.flush();
      current.dragged = false;
      // After the browser's own last word on the value, and the render that it causes.
      setTimeout(() => current.dragged || (input.value = String(current.value)));
    }
    function onPress({ pointerId }: PointerEvent): void {
      press?.abort();
      press = new AbortController();
      const options = { signal: press.signal };
      const box = input.getBoundingClientRect();
      const grip = parseFloat(getComputedStyle(input).fontSize);
      // Listening ends once frames are late. It makes the browser handle every move, which a slow machine cannot afford.
      let isFrameDue = false;
      watchFrames(press.signal, () => {
        isFrameDue = false;
        if (framesAreLate()) window.removeEventListener('pointerrawupdate', onMove);
      });
      function onMove(event: Event): void {
        const move = event as PointerEvent;
        if (!current.dragged || move.pointerId !== pointerId || isFrameDue) return;
        const stop = stopAt(input, box, grip, move.clientX);
        if (stop === current.value) return;
        isFrameDue = true;
        drag.offer(stop);
      }
      // Until the slider has moved by itself, the press may yet be a scroll.
      input.addEventListener('input', () => (current.dragged = true), options);
      window.addEventListener('pointerrawupdate', onMove, options);
      for (const end of ['pointerup', 'pointercancel']) window.addEventListener(end, release, options);
    }
    input.addEventListener('pointerdown', onPress);
    return () => {
      input.removeEventListener('pointerdown', onPress);
      press?.abort();
    };
  }, [drag]);
  return { slider, show, onInput: (next) => (latest.current.dragged ? drag.offer(next) : pass(next)) };
}
