import { asView } from '../core/as-view.js';
import { each } from '../core/each.js';
import { unary } from '../core/forms.js';
import { sameValueZero } from '../core/same.js';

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
