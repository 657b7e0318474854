import type { Callback } from '../../core/arguments/callback.js';
import { withCallback } from '../../core/arguments/forms.js';
import { SKIP, stage } from '../core/traversal/stage.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import type { AsyncStep } from '../core/types/steps.js';
import { type AsyncView, adapt } from '../core/view/view.js';

function filterMapRange(range: unknown, fn: Callback<unknown>): AsyncView<unknown> {
  return adapt('filterMap', range, (input, task) =>
    stage(input, task, fn, (result) => result ?? SKIP),
  );
}

/**
 * The results of `fn` that are neither `null` nor `undefined`.
 *
 * @example
 * const years = new Map([['ada', 1815]]);
 * await pipe(['ada', 'bob'], filterMap(async (name) => years.get(name)), toArray); // => [1815]
 */
export function filterMap<T, U>(fn: Callback<T, U>): AsyncStep<T, NonNullable<Awaited<U>>>;
export function filterMap<R extends AsyncRange<unknown>, U>(
  range: R,
  fn: Callback<AsyncElementOf<R>, U>,
): AsyncView<NonNullable<Awaited<U>>>;
export function filterMap(...args: unknown[]): unknown {
  return withCallback('filterMap', 'fn', args, filterMapRange);
}
