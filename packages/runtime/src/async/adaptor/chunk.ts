import { checkSize } from '../../core/arguments/checks.js';
import { unary } from '../../core/arguments/forms.js';
import { END, isMarker, type Reader } from '../core/traversal/reader.js';
import type { AsyncElementOf, AsyncInput, AsyncRange } from '../core/types/ranges.js';
import { type AsyncView, adapt } from '../core/view/view.js';

function chunkReader<T>(input: Reader<T>, size: number): Reader<T[]> {
  let group: T[] = [];
  let drained = false;
  return {
    read() {
      while (!drained && group.length < size) {
        const value = input.read();
        if (!isMarker(value)) group.push(value);
        else if (value === END) drained = true;
        else return value;
      }
      const full = group;
      group = [];
      return full.length > 0 ? full : END;
    },
    close: input.close,
  };
}

/**
 * Arrays of `size` elements each. The last may be shorter.
 *
 * @example
 * await pipe([1, 2, 3], chunk(2), toArray); // => [[1, 2], [3]]
 */
export function chunk(size: number): <T>(range: AsyncInput<T>) => AsyncView<T[]>;
export function chunk<R extends AsyncRange<unknown>>(
  range: R,
  size: number,
): AsyncView<AsyncElementOf<R>[]>;
export function chunk(...args: unknown[]): unknown {
  return unary(
    args,
    (size) => checkSize('chunk', 'size', size),
    (range, size) => adapt('chunk', range, (input) => chunkReader(input, size)),
  );
}
