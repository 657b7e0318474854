import type { Callback } from './callback.js';

// A traversal that its source drives is a line of stages with a sink at the end. Maps and filters
// are data in one loop, not closures that call each other, because an engine cannot inline a call
// that many chains share.

/** An engine does inline a method of up to four classes, so there are no more kinds of sink. */
export interface Sink<T = never> {
  /** Returns `true` to stop. */
  accept(value: T, index: number): unknown;
}

export interface Stage {
  /** Without one, this is the end of the line, and `next` is the sink. */
  readonly fn: Callback<never> | undefined;
  readonly next: Stage | Sink;
  /** How many elements a filter has let through; -1 for a map. */
  passed: number;
}

export function stage<T>(next: Stage | Sink, fn?: Callback<T>, passed = -1): Stage {
  return { fn, next, passed };
}

/** Sends one element down the line, and tells whether to stop. */
export function feed(at: Stage, value: unknown, index: number): boolean {
  for (; ; at = at.next as Stage) {
    const fn = at.fn;
    if (!fn) return (at.next as Sink).accept(value as never, index) === true;
    const result = fn(value as never, index);
    if (at.passed < 0) value = result;
    else if (result) index = at.passed++;
    else return false;
  }
}
