import { nested } from '../core/traversal/nested.js';
import type { Readable } from '../core/traversal/reader.js';
import { syncReader } from '../core/traversal/source-readers.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import { type AsyncView, ReaderView, readable } from '../core/view/view.js';

export function concatView<T>(parts: Readable<T>[]): AsyncView<T> {
  return new ReaderView((task) => nested(syncReader(parts, task), task));
}

/**
 * The elements of each range in turn. A range is opened when the one before it has ended.
 *
 * @example
 * await toArray(concat([1, 2], map([3], async (x) => x * 10))); // => [1, 2, 30]
 */
export function concat<Rs extends AsyncRange<unknown>[]>(
  ...ranges: Rs
): AsyncView<AsyncElementOf<Rs[number]>>;
export function concat(...ranges: unknown[]): AsyncView<unknown> {
  if (ranges.length === 0) throw new TypeError('concat: needs at least one range, received none');
  return concatView(ranges.map((range) => readable('concat', range)));
}
