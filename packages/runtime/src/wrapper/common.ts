import { nullary } from '../core/arguments/forms.js';
import type { CapabilitiesOf, IfCapable } from '../core/capabilities/capabilities.js';
import { COMMON, ENDLESS } from '../core/capabilities/flags.js';
import type { ItemOf } from '../core/types/elements.js';
import type { RangeOrNothing, StepRange, SyncIterable } from '../core/types/ranges.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { SameView } from './same-view.js';

function commonView<T>(range: Iterable<T>): View<T> {
  const view = asView('common', range);
  return new SameView<T>('common', view.flags & ENDLESS ? view.flags : view.flags | COMMON, view);
}

/**
 * The same elements, with a cursor for `end()` in place of a sentinel. An endless view keeps its
 * sentinel.
 *
 * @example
 * const small = pipe([1, 2, 9], takeWhile((x) => x < 5), common);
 * prev(small.end()).read(); // => 2
 */
export function common<T, A extends unknown[] = [Iterable<T>], Z = never>(
  ...args: RangeOrNothing<A, SyncIterable<ItemOf<T, A[0], Z>>>
): A extends []
  ? <U, R>(
      range: StepRange<U, R>,
    ) => View<U, CapabilitiesOf<R> | IfCapable<R, 'randomAccess', never, 'common'>>
  : View<
      ItemOf<T, A[0], Z>,
      CapabilitiesOf<A[0]> | IfCapable<A[0], 'randomAccess', never, 'common'>
    >;
export function common(...args: unknown[]): unknown {
  return nullary(args, commonView);
}
