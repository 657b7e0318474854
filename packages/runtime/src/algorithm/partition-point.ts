import type { Callback } from '../core/arguments/callback.js';
import { checkFunction } from '../core/arguments/checks.js';
import type { CapabilitiesOf, Capability, Needs } from '../core/capabilities/capabilities.js';
import { FORWARD } from '../core/capabilities/flags.js';
import type { Fn, Verdict } from '../core/types/callbacks.js';
import type { RangeOf } from '../core/types/ranges.js';
import type { Cursor, Sentinel } from '../core/view/view.js';
import { between } from '../cursor/distance.js';
import { moved } from '../cursor/move.js';
import { subject } from './subject.js';

/**
 * In a range, or between two cursors, where all elements that pass `test` come first: a cursor at
 * the first that fails. It is a binary search.
 *
 * @example
 * partitionPoint(iota(0, 1e9), (x) => x * x < 1e6).read(); // => 1000
 */
export function partitionPoint<T, R, B = unknown>(
  range: RangeOf<T, R> & Needs<R, 'forward'>,
  test: Fn<NoInfer<T>, Verdict<B>>,
): Cursor<T, CapabilitiesOf<R>>;
export function partitionPoint<T, C extends Capability, B = unknown>(
  first: Cursor<T, C> & Cursor<T, 'forward'>,
  last: Sentinel,
  test: Fn<NoInfer<T>, Verdict<B>>,
): Cursor<T, C>;
export function partitionPoint(...args: unknown[]): unknown {
  const name = 'partitionPoint';
  const [view, [given]] = subject(name, args, FORWARD);
  const test = checkFunction(name, 'test', given as Callback<unknown>);
  let first = view.begin();
  let from = 0;
  let to = between(name, first, view.end() as Cursor<unknown>);
  while (from < to) {
    const index = from + Math.floor((to - from) / 2);
    const middle = moved(name, first, index - from);
    if (test(middle.read(), index)) {
      first = moved(name, middle, 1);
      from = index + 1;
    } else to = index;
  }
  return first;
}
