import type { Compare } from '../core/arguments/callback.js';
import { checkFunction } from '../core/arguments/checks.js';

/** The optional `compare` of the function `name`. The default orders by `<`, as `min` does. */
export function orderOf<T>(name: string, compare: unknown): Compare<T> {
  if (compare === undefined) return (a, b) => (a < b ? -1 : b < a ? 1 : 0);
  checkFunction(name, 'compare', compare);
  return compare as Compare<T>;
}
