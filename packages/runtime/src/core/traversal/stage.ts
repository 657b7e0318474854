import type { Callback } from '../arguments/callback.js';

// A traversal that its source drives is a line of stages with a sink at the end. Maps and filters
// are data in one loop, not closures that call each other, because an engine cannot inline a call
// that many chains share.

/** An engine does inline a method of up to four classes, so there are no more kinds of sink. */
export interface Sink<T = unknown> {
  /** Returns `true` to stop. */
  accept(value: T, index: number): unknown;
  /**
   * Takes all elements of an array, each through `fn` if there is one, in a loop of its own that keeps
   * its state in registers. It may decline, by returning `false` before it reads any.
   */
  acceptAll?(items: ArrayLike<T>, fn: Callback<T, T> | undefined): boolean;
}

// The kinds of stage. The first two have a callback.
const MAP = 0;
const FILTER = 1;
const SINK = 2;
const RENUMBER = 3;
const LIMIT = 4;

export interface Stage {
  readonly kind: number;
  /** The callback of a map or a filter. */
  readonly fn: Callback<never> | undefined;
  /** At the end of the line it is the sink. */
  readonly next: Stage | Sink;
  /** How many elements have been let through, or in a limit how many more may be. */
  count: number;
}

/** What can run a line: a view. */
export interface Drivable {
  drive(line: Stage): boolean;
}

// All stages have one shape, so that `feed` reads their fields fast.

function stage(kind: number, next: Stage | Sink, fn?: Callback<never>, count = 0): Stage {
  return { kind, fn, next, count };
}

export function sinkStage<T>(sink: Sink<T>): Stage {
  return stage(SINK, sink as Sink);
}

export function mapStage<T>(fn: Callback<T>, next: Stage): Stage {
  return stage(MAP, next, fn);
}

export function filterStage<T>(test: Callback<T>, next: Stage): Stage {
  return stage(FILTER, next, test);
}

/** Numbers the elements from 0, however many sources drive it in turn. */
export function renumberStage(next: Stage): Stage {
  return stage(RENUMBER, next);
}

/** A greater count is no small integer, and would slow the `count` of every stage down. */
export const GREATEST_LIMIT = 0x3fffffff;

/** Stops after `count` elements, which is at least 1. Its `count` is 0 if nothing else said to stop. */
export function limitStage(count: number, next: Stage): Stage {
  return stage(LIMIT, next, undefined, count | 0);
}

/** If `line` is a sink with at most one map in front, lets it read `items` itself. Tells if it did. */
export function handOver(line: Stage, items: ArrayLike<unknown>): boolean {
  const end = line.kind === MAP ? (line.next as Stage) : line;
  if (end.kind !== SINK) return false;
  return (end.next as Sink).acceptAll?.(items, line.fn as Callback<unknown> | undefined) ?? false;
}

/** Sends one element down the line, and tells whether to stop. */
export function feed(line: Stage, value: unknown, index: number): boolean {
  for (let at = line; ; at = at.next as Stage) {
    const kind = at.kind;
    if (kind <= FILTER) {
      const fn = at.fn as Callback<unknown>;
      const result = fn(value, index);
      if (kind === MAP) value = result;
      else if (result) index = at.count++;
      else return false;
    } else if (kind === SINK) return (at.next as Sink).accept(value, index) === true;
    else if (kind === RENUMBER) index = at.count++;
    else if (at.count > 1) at.count--;
    else {
      if (!feed(at.next as Stage, value, index)) at.count = 0;
      return true;
    }
  }
}
