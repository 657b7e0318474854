import { checkCount } from '../../core/arguments/checks.js';
import { unary } from '../../core/arguments/forms.js';
import { ending } from '../core/traversal/closing.js';
import { isMarker, type Reader, type Task } from '../core/traversal/reader.js';
import type { AsyncElementOf, AsyncInput, AsyncRange } from '../core/types/ranges.js';
import { type AsyncView, adapt } from '../core/view/view.js';

function takeReader<T>(input: Reader<T>, task: Task, count: number): Reader<T> {
  const end = ending(input, task);
  let taken = 0;
  return {
    read() {
      if (taken === count) return end();
      const value = input.read();
      if (!isMarker(value)) taken++;
      return value;
    },
    close: input.close,
  };
}

/**
 * The first `count` elements, or all if there are fewer. It pulls no more than that, and then closes
 * its input.
 *
 * @example
 * await pipe([1, 2, 3], take(2), toArray); // => [1, 2]
 */
export function take(count: number): <T>(range: AsyncInput<T>) => AsyncView<T>;
export function take<R extends AsyncRange<unknown>>(
  range: R,
  count: number,
): AsyncView<AsyncElementOf<R>>;
export function take(...args: unknown[]): unknown {
  return unary(
    args,
    (count) => checkCount('take', 'count', count),
    (range, count) => adapt('take', range, (input, task) => takeReader(input, task, count)),
  );
}
