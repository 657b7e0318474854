import type { Callback } from '../core/arguments/callback.js';
import { checkFunction } from '../core/arguments/checks.js';
import type { CapabilitiesOf, Capability, Needs } from '../core/capabilities/capabilities.js';
import { WRITABLE } from '../core/capabilities/flags.js';
import type { Fn, Verdict } from '../core/types/callbacks.js';
import type { RangeOf } from '../core/types/ranges.js';
import type { Cursor, Sentinel } from '../core/view/view.js';
import { moved } from '../cursor/move.js';
import { subject } from './subject.js';
import { type Workspace, workspaceOf, writeBack } from './workspace.js';

/** Returns how many passed. Those that failed are put back even if `test` throws. */
function movePassingFirst<T>({ items, from, to }: Workspace<T>, test: Callback<T>): number {
  const failed: T[] = [];
  let rest = from;
  try {
    for (let at = from; at < to; at++) {
      const value = items[at];
      if (test(value, at - from)) items[rest++] = value;
      else failed.push(value);
    }
  } finally {
    for (let at = 0; at < failed.length; at++) items[rest + at] = failed[at];
  }
  return rest - from;
}

/**
 * Moves the elements of a range, or between two cursors, that pass `test` in front of the others.
 * Both groups keep their order. Returns a cursor at the first that failed.
 *
 * @example
 * const items = [1, 2, 3, 4, 5];
 * partitionInPlace(items, (x) => x % 2 === 1).read(); // => 2
 * items; // => [1, 3, 5, 2, 4]
 */
export function partitionInPlace<T, R, B = unknown>(
  range: RangeOf<T, R> & Needs<R, 'writable'>,
  test: Fn<NoInfer<T>, Verdict<B>>,
): Cursor<T, CapabilitiesOf<R>>;
export function partitionInPlace<T, C extends Capability, B = unknown>(
  first: Cursor<T, C> & Cursor<T, 'writable'>,
  last: Sentinel,
  test: Fn<NoInfer<T>, Verdict<B>>,
): Cursor<T, C>;
export function partitionInPlace(...args: unknown[]): unknown {
  const [view, [test]] = subject('partitionInPlace', args, WRITABLE);
  checkFunction('partitionInPlace', 'test', test);
  const space = workspaceOf(view);
  const passed = movePassingFirst(space, test as Callback<unknown>);
  // It is found before the writes, which could change the elements that the view selects.
  const firstFailed = moved('partitionInPlace', view.begin(), passed);
  writeBack(space);
  return firstFailed;
}
