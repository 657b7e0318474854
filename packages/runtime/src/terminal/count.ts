import { nullary } from '../core/arguments/forms.js';
import { RANDOM_ACCESS } from '../core/capabilities/flags.js';
import { countPassing } from '../core/traversal/counting.js';
import type { SyncIterable } from '../core/types/ranges.js';
import { asFiniteView } from '../core/view/as-view.js';

function countOf(range: Iterable<unknown>): number {
  const view = asFiniteView('count', range);
  if (view.flags & RANDOM_ACCESS) return view.extent();
  return countPassing(view);
}

/**
 * The number of elements. An indexed view answers without computing any.
 *
 * @example
 * count('a😀'); // => 2
 */
export function count(): (range: SyncIterable<unknown>) => number;
export function count(range: SyncIterable<unknown>): number;
export function count(...args: unknown[]): unknown {
  return nullary(args, countOf);
}
