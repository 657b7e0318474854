import type { Callback } from '../../core/arguments/callback.js';
import { withCallback } from '../../core/arguments/forms.js';
import { SKIP, stage } from '../core/traversal/stage.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import type { AsyncKeepingStep } from '../core/types/steps.js';
import { type AsyncView, adapt } from '../core/view/view.js';

function dropRangeWhile(range: unknown, test: Callback<unknown>): AsyncView<unknown> {
  return adapt('dropWhile', range, (input, task) => {
    let dropping = true;
    const drops: Callback<unknown> = (value, index) => dropping && test(value, index);
    return stage(input, task, drops, (dropped, value) => {
      if (dropped) return SKIP;
      dropping = false;
      return value;
    });
  });
}

/**
 * The elements from the first that fails `test` on. After that one, `test` is not called.
 *
 * @example
 * await pipe([1, 2, 9, 3], dropWhile(async (x) => x < 5), toArray); // => [9, 3]
 */
export function dropWhile<T>(test: Callback<T>): AsyncKeepingStep<T>;
export function dropWhile<R extends AsyncRange<unknown>>(
  range: R,
  test: Callback<AsyncElementOf<R>>,
): AsyncView<AsyncElementOf<R>>;
export function dropWhile(...args: unknown[]): unknown {
  return withCallback('dropWhile', 'test', args, dropRangeWhile);
}
