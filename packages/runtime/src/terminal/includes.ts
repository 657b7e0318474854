import { unary } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Terminal } from '../core/types/steps.js';
import { asView } from '../core/view/as-view.js';
import { sameValueZero } from '../ordering/same-value-zero.js';

function includesOf(range: Iterable<unknown>, wanted: unknown): boolean {
  return each(asView('includes', range), (value) => sameValueZero(value, wanted));
}

/**
 * Whether `value` is an element. As in `Array.prototype.includes`, NaN equals itself.
 *
 * @example
 * pipe([1, NaN], includes(NaN)); // => true
 */
export function includes<T, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  value: NoInfer<ItemOf<T, R, Z>>,
): boolean;
export function includes<T, V extends T = T>(value: V): Terminal<T, boolean>;
export function includes(...args: unknown[]): unknown {
  return unary(args, (wanted) => wanted, includesOf);
}
