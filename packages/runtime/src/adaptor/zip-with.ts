import { asView } from '../core/as-view.js';
import type { View } from '../core/view.js';
import { ZipView } from '../source/zip.js';

export function zipWith(
  ...ranges: Iterable<unknown>[]
): (range: Iterable<unknown>) => View<unknown[]> {
  const others = ranges.map((range) => asView('zipWith', range));
  return (range) => new ZipView('zipWith', [asView('zipWith', range), ...others]);
}
