import type { Callback } from '../../core/arguments/callback.js';
import { withCallback } from '../../core/arguments/forms.js';
import type { Kept } from '../../core/types/narrowing.js';
import { SKIP, stage } from '../core/traversal/stage.js';
import type { AsyncGuarded, AsyncGuardedInput } from '../core/types/narrowing.js';
import type { AsyncElementOf, AsyncInput, AsyncRange } from '../core/types/ranges.js';
import type { AsyncKeepingStep } from '../core/types/steps.js';
import { type AsyncView, adapt } from '../core/view/view.js';

function filterRange(range: unknown, test: Callback<unknown>): AsyncView<unknown> {
  return adapt('filter', range, (input, task) =>
    stage(input, task, test, (passed, value) => (passed ? value : SKIP)),
  );
}

/**
 * The elements that pass `test`, which may be async. A type guard narrows them.
 *
 * @example
 * await toArray(filter([1, 2, 3, 4], async (x) => x % 2 === 0)); // => [2, 4]
 */
export function filter<T, S extends T>(
  test: (value: T, index: number) => value is S,
): {
  step<R, E extends S = S>(range: AsyncGuardedInput<T, E, R>): AsyncView<AsyncGuarded<S, E, R>>;
}['step'];
export function filter(test: BooleanConstructor): <T>(range: AsyncInput<T>) => AsyncView<Kept<T>>;
export function filter<T>(test: Callback<T>): AsyncKeepingStep<T>;
export function filter<R extends AsyncRange<unknown>, S extends AsyncElementOf<R>>(
  range: R,
  test: (value: AsyncElementOf<R>, index: number) => value is S,
): AsyncView<S>;
export function filter<R extends AsyncRange<unknown>>(
  range: R,
  test: BooleanConstructor,
): AsyncView<Kept<AsyncElementOf<R>>>;
export function filter<R extends AsyncRange<unknown>>(
  range: R,
  test: Callback<AsyncElementOf<R>>,
): AsyncView<AsyncElementOf<R>>;
export function filter(...args: unknown[]): unknown {
  return withCallback('filter', 'test', args, filterRange);
}
