import type { Callback } from '../arguments/callback.js';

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
  /** How many elements a filter has let through. In other stages it is negative. */
  passed: number;
}

/** What can run a line: a view. */
export interface Drivable {
  drive(line: Stage): boolean;
}

const NOT_A_FILTER = -1;

// All stages have one shape, so that `feed` reads their fields fast.

export function sinkStage(sink: Sink): Stage {
  return { fn: undefined, next: sink, passed: NOT_A_FILTER };
}

export function mapStage<T>(fn: Callback<T>, next: Stage): Stage {
  return { fn, next, passed: NOT_A_FILTER };
}

export function filterStage<T>(test: Callback<T>, next: Stage): Stage {
  return { fn: test, next, passed: 0 };
}

/** Sends one element down the line, and tells whether to stop. */
export function feed(line: Stage, value: unknown, index: number): boolean {
  for (let at = line; ; at = at.next as Stage) {
    const fn = at.fn;
    if (!fn) return (at.next as Sink).accept(value as never, index) === true;
    const result = fn(value as never, index);
    if (at.passed < 0) value = result;
    else if (result) index = at.passed++;
    else return false;
  }
}
