import type { Callback } from './callback.js';

/**
 * A step of a traversal that its source drives. Maps and filters are data in one loop, not
 * closures that call each other, because an engine cannot inline calls that many chains share.
 */
export interface Stage {
  readonly fn: Callback<never>;
  /** Without one, `fn` is the end of the line, and returns `true` to stop. */
  readonly next: Stage | undefined;
  /** How many elements a filter has let through; -1 for a map. */
  passed: number;
}

export function stage<T>(fn: Callback<T>, next?: Stage, passed = -1): Stage {
  return { fn, next, passed };
}

/** Sends one element down the line, and tells whether to stop. */
export function feed(at: Stage, value: unknown, index: number): boolean {
  for (;;) {
    const { fn, next } = at;
    const result = fn(value as never, index);
    if (!next) return result === true;
    if (at.passed < 0) value = result;
    else if (result) index = at.passed++;
    else return false;
    at = next;
  }
}
