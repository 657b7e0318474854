import type { AsyncElementOf, AsyncInput, AsyncRange } from '../core/types/ranges.js';
import { type AsyncView, readable } from '../core/view/view.js';
import { zipView } from '../source/zip.js';

/**
 * The step form of `zip`: tuples of the input and each of `ranges`.
 *
 * @example
 * await pipe(['a', 'b'], zipWith([1, 2, 3]), toArray); // => [['a', 1], ['b', 2]]
 */
export function zipWith<Rs extends AsyncRange<unknown>[]>(
  ...ranges: Rs
): <T>(range: AsyncInput<T>) => AsyncView<[T, ...{ [K in keyof Rs]: AsyncElementOf<Rs[K]> }]>;
export function zipWith(...ranges: unknown[]): (range: never) => unknown {
  const others = ranges.map((range) => readable('zipWith', range));
  return (range) => zipView([readable('zipWith', range), ...others]);
}
