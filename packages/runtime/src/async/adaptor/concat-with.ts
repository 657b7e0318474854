import type { AsyncElementOf, AsyncInput, AsyncRange } from '../core/types/ranges.js';
import { type AsyncView, readable } from '../core/view/view.js';
import { concatView } from '../source/concat.js';

/**
 * The step form of `concat`: the input, and then each of `ranges`.
 *
 * @example
 * await pipe([1], concatWith([2], [3]), toArray); // => [1, 2, 3]
 */
export function concatWith<Rs extends AsyncRange<unknown>[]>(
  ...ranges: Rs
): <T>(range: AsyncInput<T>) => AsyncView<T | AsyncElementOf<Rs[number]>>;
export function concatWith(...ranges: unknown[]): (range: unknown) => AsyncView<unknown> {
  const others = ranges.map((range) => readable('concatWith', range));
  return (range) => concatView([readable('concatWith', range), ...others]);
}
