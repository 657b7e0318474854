import type { Callback } from '../../core/arguments/callback.js';
import { withCallback } from '../../core/arguments/forms.js';
import { STOP, stage } from '../core/traversal/stage.js';
import type { AsyncGuarded, AsyncGuardedInput } from '../core/types/narrowing.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import type { AsyncKeepingStep } from '../core/types/steps.js';
import { type AsyncView, adapt } from '../core/view/view.js';

function takeRangeWhile(range: unknown, test: Callback<unknown>): AsyncView<unknown> {
  return adapt('takeWhile', range, (input, task) =>
    stage(input, task, test, (passed, value) => (passed ? value : STOP)),
  );
}

/**
 * The elements in front of the first that fails `test`. There it closes its input.
 *
 * @example
 * await pipe([1, 2, 9, 3], takeWhile(async (x) => x < 5), toArray); // => [1, 2]
 */
export function takeWhile<T, S extends T>(
  test: (value: T, index: number) => value is S,
): {
  step<R, E extends S = S>(range: AsyncGuardedInput<T, E, R>): AsyncView<AsyncGuarded<S, E, R>>;
}['step'];
export function takeWhile<T>(test: Callback<T>): AsyncKeepingStep<T>;
export function takeWhile<R extends AsyncRange<unknown>, S extends AsyncElementOf<R>>(
  range: R,
  test: (value: AsyncElementOf<R>, index: number) => value is S,
): AsyncView<S>;
export function takeWhile<R extends AsyncRange<unknown>>(
  range: R,
  test: Callback<AsyncElementOf<R>>,
): AsyncView<AsyncElementOf<R>>;
export function takeWhile(...args: unknown[]): unknown {
  return withCallback('takeWhile', 'test', args, takeRangeWhile);
}
