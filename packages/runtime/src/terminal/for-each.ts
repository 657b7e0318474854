import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { Fn } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Terminal } from '../core/types/steps.js';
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
export function forEach<T>(fn: Fn<T>): Terminal<T, void>;
export function forEach<T, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  fn: Fn<ItemOf<T, R, Z>>,
): void;
export function forEach(...args: unknown[]): unknown {
  return withCallback('forEach', 'fn', args, forEachOf);
}
