import { asView } from '../core/as-view.js';
import type { View } from '../core/view.js';
import { ConcatView } from '../source/concat.js';

export function concatWith(
  ...ranges: Iterable<unknown>[]
): (range: Iterable<unknown>) => View<unknown> {
  const others = ranges.map((range) => asView('concatWith', range));
  return (range) => new ConcatView('concatWith', [asView('concatWith', range), ...others]);
}
