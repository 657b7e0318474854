import { nullary } from '../../core/arguments/forms.js';
import type { RangeOrNothing } from '../../core/types/ranges.js';
import { nested } from '../core/traversal/nested.js';
import type { Readable } from '../core/traversal/reader.js';
import { stage } from '../core/traversal/stage.js';
import type { AsyncElementOf, AsyncInput, AsyncRange } from '../core/types/ranges.js';
import { type AsyncView, adapt, readable } from '../core/view/view.js';

function flattenRange(range: unknown): AsyncView<unknown> {
  const asRange = (inner: unknown): Readable<unknown> => readable('flatten', inner, 'each element');
  return adapt('flatten', range, (input, task) =>
    nested(stage(input, task, undefined, asRange), task),
  );
}

/**
 * The elements of each inner range, in order. An inner range may be sync or async.
 *
 * @example
 * await toArray(flatten([[1, 2], [], [3]])); // => [1, 2, 3]
 */
export function flatten<A extends unknown[]>(
  ...args: RangeOrNothing<A, AsyncRange<AsyncRange<unknown>>>
): A extends []
  ? <I extends AsyncRange<unknown>>(range: AsyncInput<I>) => AsyncView<AsyncElementOf<I>>
  : AsyncView<AsyncElementOf<AsyncElementOf<A[0]>>>;
export function flatten(...args: unknown[]): unknown {
  return nullary(args, flattenRange);
}
