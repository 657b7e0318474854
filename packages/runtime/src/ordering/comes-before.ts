import type { Compare } from '../core/arguments/callback.js';
import { isLess } from './compare.js';

/** Whether `a` comes strictly before `b`, by `compare` or else in the default order. */
export function comesBefore<T>(a: T, b: T, compare: Compare<T> | undefined): boolean {
  return compare === undefined ? isLess(a, b) : compare(a, b) < 0;
}
