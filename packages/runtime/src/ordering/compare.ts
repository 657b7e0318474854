import type { Compare } from '../core/arguments/callback.js';
import { checkFunction } from '../core/arguments/checks.js';

/** Whether `<` has no place for it: `undefined`, `null`, NaN or an invalid Date. */
export function isMissing(value: unknown): boolean {
  if (typeof value !== 'object') return value === undefined || Number.isNaN(value);
  return value === null || (value instanceof Date && Number.isNaN(value.getTime()));
}

function comparePresent<T>(a: T, b: T): number {
  if (a < b) return -1;
  return b < a ? 1 : 0;
}

/** The default order: that of `<`, and then the missing values, which tie. */
export function compareValues<T>(a: T, b: T): number {
  if (isMissing(a)) return isMissing(b) ? 0 : 1;
  return isMissing(b) ? -1 : comparePresent(a, b);
}

/**
 * `items`, stably sorted by `compare` or else in the default order. It may reorder `items` itself.
 * Missing values are set aside, since `Array.prototype.sort` moves `undefined` behind its ties.
 */
export function sortValues<T>(items: T[], compare?: Compare<T>): T[] {
  if (compare) return items.sort(compare);
  const missing = items.filter(isMissing);
  if (missing.length === 0) return items.sort(comparePresent);
  const present = items.filter((item) => !isMissing(item));
  return present.sort(comparePresent).concat(missing);
}

/** The optional `compare` of the function `name`. */
export function checkCompare<T>(name: string, compare: unknown): Compare<T> | undefined {
  if (compare !== undefined) checkFunction(name, 'compare', compare);
  return compare as Compare<T> | undefined;
}

export function isLess<T>(value: T, least: T): boolean {
  return !isMissing(value) && (isMissing(least) || value < least);
}

export function isGreater<T>(value: T, greatest: T): boolean {
  return !isMissing(value) && (isMissing(greatest) || value > greatest);
}
