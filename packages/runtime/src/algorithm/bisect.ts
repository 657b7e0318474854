import type { Cursor, Sentinel } from '../core/view/view.js';
import { between } from '../cursor/distance.js';
import { moved } from '../cursor/move.js';

/** A binary search for the first cursor that is not `early`. All that are must come first. */
export function bisect<T>(
  name: string,
  first: Cursor<T>,
  last: Sentinel,
  early: (cursor: Cursor<T>) => unknown,
): Cursor<T> {
  let left = between(name, first, last as Cursor<T>);
  while (left > 0) {
    const half = Math.floor(left / 2);
    const middle = moved(name, first, half);
    if (early(middle)) {
      first = moved(name, middle, 1);
      left -= half + 1;
    } else left = half;
  }
  return first;
}
