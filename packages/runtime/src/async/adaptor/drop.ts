import { checkCount } from '../../core/arguments/checks.js';
import { unary } from '../../core/arguments/forms.js';
import { SKIP, stage } from '../core/traversal/stage.js';
import type { AsyncElementOf, AsyncInput, AsyncRange } from '../core/types/ranges.js';
import { type AsyncView, adapt } from '../core/view/view.js';

function dropRange(range: unknown, count: number): AsyncView<unknown> {
  return adapt('drop', range, (input, task) =>
    stage(input, task, undefined, (_, value, index) => (index < count ? SKIP : value)),
  );
}

/**
 * All but the first `count` elements. Those are still read.
 *
 * @example
 * await pipe([1, 2, 3], drop(1), toArray); // => [2, 3]
 */
export function drop(count: number): <T>(range: AsyncInput<T>) => AsyncView<T>;
export function drop<R extends AsyncRange<unknown>>(
  range: R,
  count: number,
): AsyncView<AsyncElementOf<R>>;
export function drop(...args: unknown[]): unknown {
  return unary(args, (count) => checkCount('drop', 'count', count), dropRange);
}
