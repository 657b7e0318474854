import { nullary } from '../../core/arguments/forms.js';
import type { RangeOrNothing } from '../../core/types/ranges.js';
import { stage } from '../core/traversal/stage.js';
import type { AsyncElementOf, AsyncInput, AsyncRange } from '../core/types/ranges.js';
import { type AsyncView, adapt } from '../core/view/view.js';

function enumerateRange(range: unknown): AsyncView<unknown> {
  return adapt('enumerate', range, (input, task) =>
    stage(input, task, undefined, (_, value, index) => [index, value]),
  );
}

/**
 * Pairs each element with its position, as `[index, value]`.
 *
 * @example
 * await toArray(enumerate(['a', 'b'])); // => [[0, 'a'], [1, 'b']]
 */
export function enumerate<A extends unknown[]>(
  ...args: RangeOrNothing<A, AsyncRange<unknown>>
): A extends []
  ? <T>(range: AsyncInput<T>) => AsyncView<[number, T]>
  : AsyncView<[number, AsyncElementOf<A[0]>]>;
export function enumerate(...args: unknown[]): unknown {
  return nullary(args, enumerateRange);
}
