import { unary } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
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
export function includes<T>(range: Iterable<T>, value: NoInfer<T>): boolean;
export function includes<T, V extends T = T>(value: V): (range: Iterable<T>) => boolean;
export function includes(...args: unknown[]): unknown {
  return unary(args, (wanted) => wanted, includesOf);
}
