import { nullary } from '../../core/arguments/forms.js';
import type { Truthy } from '../../core/types/narrowing.js';
import type { RangeOrNothing } from '../../core/types/ranges.js';
import { SKIP, stage } from '../core/traversal/stage.js';
import type { AsyncElementOf, AsyncInput, AsyncRange } from '../core/types/ranges.js';
import { type AsyncView, adapt } from '../core/view/view.js';

function compactRange(range: unknown): AsyncView<unknown> {
  return adapt('compact', range, (input, task) =>
    stage(input, task, undefined, (value) => value || SKIP),
  );
}

/**
 * The truthy elements. It drops 0 and `''` too; `filterMap` drops only `null` and `undefined`.
 *
 * @example
 * await toArray(compact([0, 1, null, 2, ''])); // => [1, 2]
 */
export function compact<A extends unknown[]>(
  ...args: RangeOrNothing<A, AsyncRange<unknown>>
): A extends []
  ? <T>(range: AsyncInput<T>) => AsyncView<Truthy<T>>
  : AsyncView<Truthy<AsyncElementOf<A[0]>>>;
export function compact(...args: unknown[]): unknown {
  return nullary(args, compactRange);
}
