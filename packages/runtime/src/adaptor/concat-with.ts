import type { CapabilitiesOf, Indexed } from '../core/capabilities/capabilities.js';
import type { ElementOf } from '../core/types/elements.js';
import type { StepRange } from '../core/types/ranges.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { ConcatView } from '../source/concat.js';

/**
 * The step form of `concat`: the input, and then each of `ranges`.
 *
 * @example
 * pipe([1], concatWith([2], [3]), toArray); // => [1, 2, 3]
 */
export function concatWith<Rs extends Iterable<unknown>[]>(
  ...ranges: Rs
): <T, R>(
  range: StepRange<T, R>,
) => View<T | ElementOf<Rs[number]>, CapabilitiesOf<R | Rs[number], Indexed | 'writable'>>;
export function concatWith(
  ...ranges: Iterable<unknown>[]
): (range: Iterable<unknown>) => View<unknown> {
  const others = ranges.map((range) => asView('concatWith', range));
  return (range) => new ConcatView('concatWith', [asView('concatWith', range), ...others]);
}
