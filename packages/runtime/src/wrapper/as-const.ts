import { asView } from '../core/as-view.js';
import type { CapabilitiesOf, Indexed } from '../core/capabilities.js';
import { WRITABLE } from '../core/flags.js';
import { nullary } from '../core/forms.js';
import type { RangeOf, RangeOrNothing } from '../core/steps.js';
import type { View } from '../core/view.js';
import { SameView } from './same-view.js';

function constView<T>(range: Iterable<T>): View<T> {
  const view = asView('asConst', range);
  return new SameView<T>('asConst', view.flags & ~WRITABLE, view);
}

/**
 * The same elements, but nothing can be written through it.
 *
 * @example
 * asConst([1, 2]).traits.writable; // => false
 */
export function asConst<T, A extends unknown[] = [Iterable<T>]>(
  ...args: RangeOrNothing<A, Iterable<T>>
): A extends []
  ? <U, R>(range: RangeOf<U, R>) => View<U, CapabilitiesOf<R, Indexed | 'contiguous'>>
  : View<T, CapabilitiesOf<A[0], Indexed | 'contiguous'>>;
export function asConst(...args: unknown[]): unknown {
  return nullary(args, constView);
}
