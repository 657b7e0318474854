import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import { asView } from '../core/view/as-view.js';

function forEachOf<T>(range: Iterable<T>, fn: Callback<T>): void {
  each(asView('forEach', range), (value, index) => {
    fn(value, index);
  });
}

/**
 * Calls `fn` on each element.
 *
 * @example
 * const seen: string[] = [];
 * pipe('ab', forEach((x, index) => seen.push(x + index)));
 * seen; // => ['a0', 'b1']
 */
export function forEach<T>(range: Iterable<T>, fn: Callback<T>): void;
export function forEach<T>(fn: Callback<T>): (range: Iterable<T>) => void;
export function forEach(...args: unknown[]): unknown {
  return withCallback('forEach', 'fn', args, forEachOf);
}
