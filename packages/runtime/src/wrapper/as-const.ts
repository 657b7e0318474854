import { nullary } from '../core/arguments/forms.js';
import type { CapabilitiesOf, Indexed } from '../core/capabilities/capabilities.js';
import { WRITABLE } from '../core/capabilities/flags.js';
import type { ItemOf } from '../core/types/elements.js';
import type { RangeOrNothing, StepRange, SyncIterable } from '../core/types/ranges.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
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
export function asConst<T, A extends unknown[] = [Iterable<T>], Z = never>(
  ...args: RangeOrNothing<A, SyncIterable<ItemOf<T, A[0], Z>>>
): A extends []
  ? <U, R>(range: StepRange<U, R>) => View<U, CapabilitiesOf<R, Indexed | 'contiguous'>>
  : View<ItemOf<T, A[0], Z>, CapabilitiesOf<A[0], Indexed | 'contiguous'>>;
export function asConst(...args: unknown[]): unknown {
  return nullary(args, constView);
}
