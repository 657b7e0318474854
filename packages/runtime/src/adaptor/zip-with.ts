import type { ElementOf } from '../core/types/elements.js';
import type { StepRange } from '../core/types/ranges.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { type ZipCapabilities, ZipView } from '../source/zip.js';

/**
 * The step form of `zip`: tuples of the input and each of `ranges`.
 *
 * @example
 * pipe(['a', 'b'], zipWith(iota(1)), toArray); // => [['a', 1], ['b', 2]]
 */
export function zipWith<Rs extends Iterable<unknown>[]>(
  ...ranges: Rs
): <T, R>(
  range: StepRange<T, R>,
) => View<[T, ...{ [K in keyof Rs]: ElementOf<Rs[K]> }], ZipCapabilities<R | Rs[number]>>;
export function zipWith(
  ...ranges: Iterable<unknown>[]
): (range: Iterable<unknown>) => View<unknown[]> {
  const others = ranges.map((range) => asView('zipWith', range));
  return (range) => new ZipView('zipWith', [asView('zipWith', range), ...others]);
}
