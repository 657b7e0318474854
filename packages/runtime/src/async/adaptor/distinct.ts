import type { Callback } from '../../core/arguments/callback.js';
import { withOptionalCallback } from '../../core/arguments/forms.js';
import { SKIP, stage } from '../core/traversal/stage.js';
import type { GivesView } from '../core/types/bare.js';
import type { AsyncElementOf, AsyncInput, AsyncRange } from '../core/types/ranges.js';
import type { AsyncKeepingStep } from '../core/types/steps.js';
import { type AsyncView, adapt } from '../core/view/view.js';

function distinctRange(range: unknown, key: Callback<unknown> | undefined): AsyncView<unknown> {
  return adapt('distinct', range, (input, task) => {
    const seen = new Set<unknown>();
    return stage(input, task, key, (identity, value) => {
      if (seen.has(identity)) return SKIP;
      seen.add(identity);
      return value;
    });
  });
}

/**
 * The first element with each value, or with each `key`, compared as a Set compares.
 *
 * @example
 * await pipe(['a', 'bb', 'c'], distinct(async (x) => x.length), toArray); // => ['a', 'bb']
 */
export function distinct(): <T>(range: AsyncInput<T>) => AsyncView<T>;
export function distinct<T>(key: Callback<T>): AsyncKeepingStep<T>;
export function distinct<R extends AsyncRange<unknown>>(
  range: R,
  key?: Callback<AsyncElementOf<R>>,
): AsyncView<AsyncElementOf<R>>;
/** Never called. It tells `pipe` what a bare `distinct` gives. */
// biome-ignore lint/suspicious/noExplicitAny: the next step must fit before the elements are known
export function distinct(this: GivesView, range: AsyncRange<any>): AsyncView<unknown>;
export function distinct(...args: unknown[]): unknown {
  return withOptionalCallback('distinct', 'key', args, distinctRange);
}
