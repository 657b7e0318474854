import type { Callback } from '../../core/arguments/callback.js';
import { withCallback } from '../../core/arguments/forms.js';
import { stage } from '../core/traversal/stage.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import type { AsyncKeepingStep } from '../core/types/steps.js';
import { type AsyncView, adapt } from '../core/view/view.js';

function tapRange(range: unknown, fn: Callback<unknown>): AsyncView<unknown> {
  return adapt('tap', range, (input, task) => stage(input, task, fn, (_, value) => value));
}

/**
 * Calls `fn` on each element, and passes the element on when that call has finished.
 *
 * @example
 * const seen: number[] = [];
 * await pipe([1, 2, 3], tap(async (x) => seen.push(x)), drop(1), first); // => 2
 * seen; // => [1, 2]
 */
export function tap<T>(fn: Callback<T>): AsyncKeepingStep<T>;
export function tap<R extends AsyncRange<unknown>>(
  range: R,
  fn: Callback<AsyncElementOf<R>>,
): AsyncView<AsyncElementOf<R>>;
export function tap(...args: unknown[]): unknown {
  return withCallback('tap', 'fn', args, tapRange);
}
