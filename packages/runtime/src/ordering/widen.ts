import type { Compare } from '../core/arguments/callback.js';

/** The least and the greatest element so far, once `low` and `high` are among them. */
export function widen<T>(found: [T, T] | undefined, low: T, high: T, compare: Compare<T>): [T, T] {
  if (!found) return [low, high];
  if (compare(low, found[0]) < 0) found[0] = low;
  if (compare(high, found[1]) > 0) found[1] = high;
  return found;
}
